// Redraws Kutyniok and Sauer's figures: the rows are C1, C2 and the scaling function, and the
// columns their four paths.
paths = newArray("0,0,0,0,0", "0,0,0,1,0", "0,1,0,0,0", "0,1,1,1,1");
side = 256;
setBatchMode(true);
newImage("Paper figures", "32-bit black", 4 * side, 3 * side, 1);
sheet = getImageID();
drawRow(0, 3, newArray(0, 1, 0, 0, 1, 0, 0, 1, 0));
drawRow(1, 5, newArray(0, 0.5, 0, 0, 0, 0, 0.5, 0, 0, 0, 1, 1, 1, 1, 1, 0, 0, 0, 0.5, 0, 0, 0, 0, 0.5, 0));
drawRow(2, 1, newArray(1, 0));
selectImage(sheet);
run("Select None");
setMinAndMax(-0.15, 1.15);
setBatchMode(false);

// The paper's data are zero outside a square of that size, so the mirror must lie far away.
function drawRow(row, size, values) {
    span = 21;
    newImage("data", "32-bit black", span, span, 1);
    data = getImageID();
    first = (span - size) / 2;
    for (i = 0; i < size * size; i++) setPixel(first + i % size, first + floor(i / size), values[i]);
    for (column = 0; column < paths.length; column++) {
        selectImage(data);
        run("Directional Subdivide...", "path=" + paths[column] + " square");
        makeRectangle((getWidth() - side) / 2, (getHeight() - side) / 2, side, side);
        run("Copy");
        close();
        selectImage(sheet);
        makeRectangle(column * side, row * side, side, side);
        run("Paste");
    }
    selectImage(data);
    close();
}
