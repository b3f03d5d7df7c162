// Makes the README's picture: generated cells and filaments, and what three commands give.
setBatchMode(true);
newImage("Overview", "RGB black", 1200, 480, 1);
sheet = getImageID();
drawRow(0, "cells", "Shearlet Edges...", "edges");
drawRow(1, "filaments", "Shearlet Ridges...", "ridges");
selectImage(sheet);
setBatchMode(false);

function drawRow(row, scene, command, word) {
    run("Shearlet Test Image...", "scene=" + scene + " width=300 height=240 noise=3 seed=4");
    input = getImageID();
    place(row, 0, "input", 90, 300);
    selectImage(input);
    run("Shearlet Denoise...", "strength=1");
    place(row, 1, "denoised", 90, 300);
    selectImage(input);
    run(command, "output=mask");
    place(row, 2, word + ": mask", 0, 255);
    selectImage(input);
    run(command, "output=colour");
    place(row, 3, word + ": colour", 0, 255);
}

function place(row, column, caption, low, high) {
    run("Duplicate...", "title=tile");
    setMinAndMax(low, high);
    run("RGB Color");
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
