// Denoises each image of a folder, finds its objects, and measures them in the raw image.
// All rows go into one table, which is saved in that folder as objects.csv.
folder = getArgument();
if (folder == "") folder = getDirectory("Choose a folder of images");
run("Shearlet Macro Extensions");
setBatchMode(true);
names = Array.sort(getFileList(folder));
append = "";
for (i = 0; i < names.length; i++) {
    if (matches(toLowerCase(names[i]), "[^.].*\\.(tiff?|png|jpe?g)")) {
        open(folder + File.separator + names[i]);
        raw = getImageID();
        // A fixed title, since a file's name may hold brackets. A file may also come with a selection.
        rename("shearlet-raw");
        run("Select None");
        run("Shearlet Denoise...");
        denoised = getImageID();
        // The table's column Image has this title.
        rename(names[i]);
        run("Shearlet Objects...", "redirect=shearlet-raw table" + append);
        append = " append";
        close();
        selectImage(denoised);
        close();
        selectImage(raw);
        close();
    }
}
setBatchMode(false);
if (append == "") exit("There are no images in " + folder);
Ext.shearletSaveTable("Shearlet Objects", folder + File.separator + "objects.csv");
