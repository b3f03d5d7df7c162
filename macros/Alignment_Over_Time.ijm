// Follows the direction and alignment of fibres through the frames of the current stack.
if (nImages == 0) run("Shearlet Test Image...", "scene=fibres frames=6");
run("Shearlet Macro Extensions");
run("Shearlet Orientation...", "estimate=shared plot=false");
// Unlike the table's own window, the Results table is there without a display too.
Ext.shearletTable("Shearlet Orientation");
frames = newArray(nResults);
alignments = newArray(nResults);
for (i = 0; i < nResults; i++) {
    frames[i] = getResult("T", i);
    alignments[i] = getResult("Alignment", i);
    print("Frame " + frames[i] + ": angle " + d2s(getResult("Angle", i), 1) + ", alignment " + d2s(alignments[i], 2));
}
if (call("java.lang.System.getProperty", "java.awt.headless") != "true") {
    Plot.create("Alignment over time", "Frame", "Alignment", frames, alignments);
    Plot.show();
}
