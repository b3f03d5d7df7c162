package shearlet.scijava;

import org.scijava.module.Module;
import org.scijava.module.ModuleItem;
import org.scijava.module.process.AbstractPreprocessorPlugin;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.plugin.Plugin;
import org.scijava.script.ScriptModule;
import shearlet.imagej.MacroMemory;

/** Internal: public only so that SciJava can make it. It sees each module before it runs. */
@Plugin(type = PreprocessorPlugin.class)
public final class ModulePreparation extends AbstractPreprocessorPlugin {
  @Override
  public void process(Module module) {
    Object command = module.getDelegateObject();
    if (module instanceof ScriptModule) {
      // Scripts share a pool of threads.
      MacroMemory.forget();
    } else if (command instanceof TypedCommand
        || command instanceof ShearletImageCommand
        || command instanceof ShearletFilesCommand) {
      // SciJava would ask for what was left out in a dialog, and try to show what is for the
      // caller.
      for (ModuleItem<?> input : module.getInfo().inputs()) {
        if (!input.isRequired()) {
          module.resolveInput(input.getName());
        }
      }
      module.resolveOutput(command instanceof ShearletFilesCommand ? "failed" : "result");
    }
  }
}
