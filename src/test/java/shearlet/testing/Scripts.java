package shearlet.testing;

import groovy.lang.GroovyShell;
import java.util.Map;
import org.python.util.PythonInterpreter;

/** Runs scripts in the two interpreters that Fiji users write for. */
public final class Scripts {
  private Scripts() {}

  /** The value that the script leaves in its variable {@code result}. */
  public static Object evaluate(String language, String script, Map<String, Object> inputs) {
    if (language.equals("groovy")) {
      GroovyShell shell = new GroovyShell();
      inputs.forEach(shell::setVariable);
      shell.evaluate(script);
      return shell.getVariable("result");
    }
    // The slim Jython has no site module to import, and must leave no cache behind.
    System.setProperty("python.import.site", "false");
    System.setProperty("python.cachedir.skip", "true");
    try (PythonInterpreter python = new PythonInterpreter()) {
      inputs.forEach(python::set);
      python.exec(script);
      return python.get("result", Object.class);
    }
  }
}
