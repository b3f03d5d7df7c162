// Removes vertical stripes from the current image. For horizontal ones, write angles=0.
// Broader stripes need more scales, which also smear objects more.
if (nImages == 0) run("Shearlet Test Image...", "scene=stripes");
run("Shearlet Decompose...");
bands = getImageID();
run("Shearlet Reconstruct...", "action=drop angles=90 scales=1:3");
result = getImageID();
selectImage(bands);
close();
selectImage(result);
