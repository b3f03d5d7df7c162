package shearlet.imagej;

import ij.plugin.PlugIn;
import shearlet.commands.Catalogue;

/**
 * What {@code plugins.config} starts. It loads without imglib2, so that it can say when that is
 * missing.
 */
public final class MenuEntry implements PlugIn {
  @Override
  public void run(String argument) {
    Caller caller = Caller.current();
    try {
      // This class came with version 6.2.
      Class.forName("net.imglib2.blocks.PrimitiveBlocks");
    } catch (ClassNotFoundException | LinkageError e) {
      caller.fail(
          "Shearlet MRA",
          "The library imglib2, version 6.2 or later, is missing. Update Fiji; for plain ImageJ,"
              + " unpack Shearlet_MRA-imagej.zip into the ImageJ folder and restart.");
      return;
    }
    BandWindows.watch();
    if (argument.equals("browse")) {
      BandWindows.browse(caller);
    } else if (argument.equals("extensions")) {
      Extensions.register(caller);
    } else if (argument.equals("batch")) {
      BatchEntry.run(caller);
    } else {
      new CommandEntry(Catalogue.named(argument), caller).run();
    }
  }
}
