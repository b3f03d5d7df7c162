// Removes vertical stripes from the current image. For horizontal ones, write angles=0.
if (nImages == 0) run("Shearlet Test Image...", "scene=stripes");
// Neighbouring bands overlap, so one round leaves up to a quarter of the stripes.
for (pass = 1; pass <= 2; pass++) {
    striped = getImageID();
    run("Shearlet Decompose...", "scales=4");
    bands = getImageID();
    run("Shearlet Reconstruct...", "action=drop angles=90");
    result = getImageID();
    selectImage(bands);
    close();
    if (pass > 1) {
        selectImage(striped);
        close();
    }
    selectImage(result);
}
rename("Without stripes");
