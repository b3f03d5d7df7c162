package shearlet.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.measure.ResultsTable;
import java.io.StringReader;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.scijava.Context;
import org.scijava.module.ModuleRunner;
import org.scijava.script.ScriptInfo;
import org.scijava.script.ScriptModule;
import org.scijava.script.ScriptService;
import shearlet.scijava.ModulePreparation;
import shearlet.scijava.ShearletService;
import shearlet.testing.GroovyLanguage;

class ScriptTablesTest {
  @Test
  void aScriptDoesNotInheritTheTablesOfAnEarlierOneOnItsThread() throws Exception {
    try (Context context = new Context(ScriptService.class, ShearletService.class)) {
      context.service(ScriptService.class).getIndex().add(new GroovyLanguage(), false);
      MacroMemory.current().tables.put("Shearlet Objects", new ResultsTable());
      ScriptInfo script = new ScriptInfo(context, "next.groovy", new StringReader("1"));
      ScriptModule module = script.createModule();
      context.inject(module);
      new ModuleRunner(context, module, List.of(new ModulePreparation()), null).run();
      assertEquals(Set.of(), MacroMemory.current().tables.keySet());
    }
  }
}
