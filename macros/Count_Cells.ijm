// Outlines the objects of the current image and measures them with Analyze Particles.
if (nImages == 0) run("Shearlet Test Image...", "scene=cells");
run("Shearlet Edges...", "output=mask");
// "include" fills each closed outline; the circularity leaves out open ones.
run("Analyze Particles...", "size=50-Infinity pixel circularity=0.4-1 display clear include");
print("Objects: " + nResults);
