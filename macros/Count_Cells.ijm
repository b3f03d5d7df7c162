// Counts and measures the nuclei in the channel on show, and draws their outlines over the image.
if (nImages == 0) run("Shearlet Test Image...", "scene=cells");
run("Shearlet Macro Extensions");
run("Shearlet Objects...", "channels=current slices=current frames=current rois=source table");
Ext.shearletFigure("objects", count);
print("Objects: " + count);
