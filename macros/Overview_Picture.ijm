// Makes the README's picture: generated images above; their bands, enlargement and edges below.
var width = 400, height = 280, sheet;
setBatchMode(true);
newImage("Overview", "RGB black", 3 * width, 2 * height, 1);
sheet = getImageID();
drawBands(0);
drawEnlargement(width);
drawEdges(2 * width);
selectImage(sheet);
setBatchMode(false);

function drawBands(left) {
    sample("filaments noise=0.5", 1);
    place(left, 0, "input");
    run("Shearlet Decompose...", "scales=2");
    bands = getImageID();
    // Every fourth of the 16 directions of the second scale, at half size.
    for (i = 0; i < 4; i++) {
        selectImage(bands);
        setSlice(17 + 4 * i);
        caption = getInfo("slice.label");
        run("Duplicate...", "title=band");
        run("Bin...", "x=2 y=2 bin=Average");
        setMinAndMax(-6, 6);
        place(left + i % 2 * width / 2, height + floor(i / 2) * height / 2, caption);
    }
}

function drawEnlargement(left) {
    small = sample("filaments noise=0", 5);
    run("Scale...", "x=5 y=5 interpolation=None create");
    setMinAndMax(90, 300);
    place(left, 0, "input pixels");
    selectImage(small);
    run("Directional Upsample...", "factor=5 align=centre");
    place(left, height, "upsampled by 5");
}

function drawEdges(left) {
    sample("cells noise=2", 1);
    place(left, 0, "input");
    run("Shearlet Edges...", "find=steps output=mask");
    run("Grays");
    place(left, height, "edge map");
}

// A generated image that fills a panel once it is enlarged by the factor.
function sample(scene, factor) {
    run("Shearlet Test Image...", "seed=4 width=" + width + " height=" + height + " scene=" + scene);
    makeRectangle(0.3 * width * (factor - 1) / factor, 0.5 * height * (factor - 1) / factor, width / factor, height / factor);
    run("Crop");
    setMinAndMax(90, 300);
    return getImageID();
}

function place(x, y, caption) {
    source = getImageID();
    run("Duplicate...", "title=panel");
    run("RGB Color");
    run("Copy");
    selectImage(sheet);
    Image.paste(x, y);
    setFont("SansSerif", 13, "antialiased");
    setColor("white");
    drawString(" " + caption + " ", x + 4, y + 21, "#404040");
    selectImage(source);
}
