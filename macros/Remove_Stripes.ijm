// Removes the stripes of the current image, and says which way they ran.
if (nImages == 0) run("Shearlet Test Image...", "scene=stripes");
run("Shearlet Macro Extensions");
run("Shearlet Remove Stripes...", "angle=auto");
Ext.shearletFigure("angle", angle);
if (!isNaN(angle)) print("Stripes at " + d2s(angle, 1) + " degrees");
