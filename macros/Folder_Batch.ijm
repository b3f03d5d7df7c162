// Denoises every image of a folder into its subfolder "denoised", and can be run again to go on.
folder = getArgument();
if (folder == "") folder = getDirectory("Choose a folder of images");
run("Shearlet Batch...", "command=denoise source=[" + folder + "] target=[" + folder + "/denoised] resume");
