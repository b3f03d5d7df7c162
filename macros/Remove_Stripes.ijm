// Removes vertical stripes from the current image. For horizontal ones, write angles=0.
if (nImages == 0) run("Shearlet Test Image...", "scene=stripes");
run("Shearlet Decompose...", "scales=4");
bands = getImageID();
run("Shearlet Reconstruct...", "action=drop angles=90");
result = getImageID();
selectImage(bands);
close();
selectImage(result);
