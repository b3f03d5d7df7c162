// Makes the README's picture: generated images above, and what four commands give below.
setBatchMode(true);
newImage("Overview", "RGB black", 1200, 480, 1);
sheet = getImageID();
drawColumn(0, "cells noise=2", "Shearlet Objects...", "rois=source", "counted objects");
drawColumn(1, "filaments noise=2", "Shearlet Ridges...", "curves=source", "traced filaments");
drawColumn(2, "volume noise=5", "Shearlet Denoise...", "across=z", "a cleaner stack");
drawColumn(3, "stripes noise=1", "Shearlet Remove Stripes...", "angle=auto", "no stripes");
selectImage(sheet);
setBatchMode(false);

function drawColumn(column, scene, command, options, caption) {
    run("Shearlet Test Image...", "width=300 height=240 seed=4 scene=" + scene);
    input = getImageID();
    place(0, column, "input");
    selectImage(input);
    run(command, options);
    // Outlines and curves are drawn over the source.
    if (column < 2) selectImage(input);
    place(1, column, caption);
}

function place(row, column, caption) {
    setSlice(floor(nSlices / 2) + 1);
    run("Duplicate...", "title=tile");
    setMinAndMax(90, 300);
    run("RGB Color");
    if (Overlay.size > 0) run("Flatten");
    run("Copy");
    close();
    selectImage(sheet);
    makeRectangle(300 * column, 240 * row, 300, 240);
    run("Paste");
    run("Select None");
    setFont("SansSerif", 14, "antialiased");
    setColor("white");
    drawString(" " + caption + " ", 300 * column + 4, 240 * row + 22, "#404040");
}
