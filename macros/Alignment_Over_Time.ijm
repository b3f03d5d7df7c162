// Follows the direction and alignment of fibres through the frames of the current stack.
if (nImages == 0) run("Shearlet Test Image...", "scene=fibres frames=6");
run("Shearlet Orientation...", "estimate=shared plot=false");
frames = Table.getColumn("T", "Shearlet Orientation");
angles = Table.getColumn("Angle", "Shearlet Orientation");
alignments = Table.getColumn("Alignment", "Shearlet Orientation");
for (i = 0; i < frames.length; i++)
    print("Frame " + frames[i] + ": angle " + d2s(angles[i], 1) + ", alignment " + d2s(alignments[i], 2));
Plot.create("Alignment over time", "Frame", "Alignment", frames, alignments);
Plot.show();
