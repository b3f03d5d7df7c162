// Makes a height map and one sharp image of the current Z stack.
if (nImages == 0) run("Shearlet Test Image...", "scene=focus");
series = getImageID();
run("Shearlet Focus...", "output=slice");
selectImage(series);
run("Shearlet Focus...", "type=same");
