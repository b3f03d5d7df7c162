// Finds the nuclei in the channel on show, and measures the texture inside each.
if (nImages == 0) run("Shearlet Test Image...", "scene=cells");
run("Shearlet Macro Extensions");
source = getImageID();
plane = "channels=current slices=current frames=current";
run("Shearlet Objects...", plane);
labels = getTitle();
selectImage(source);
run("Shearlet Texture...", plane + " regions=[" + labels + "]");
// Unlike the table's own window, the Results table is there without a display too.
Ext.shearletTable("Shearlet Texture");
for (i = 0; i < nResults; i++) {
    // Unlike an energy, this contrast stays the same in brighter light.
    contrast = sqrt(getResult("Energy_2", i)) / getResult("Mean", i);
    print("Cell " + getResultString("Region", i) + ": contrast " + d2s(contrast, 3) + ", anisotropy " + d2s(getResult("Anisotropy_2", i), 2));
}
