package shearlet.testing;

import groovy.lang.Binding;
import groovy.lang.GroovyShell;
import java.io.BufferedReader;
import java.io.Reader;
import java.util.List;
import java.util.stream.Collectors;
import javax.script.ScriptEngine;
import javax.script.SimpleBindings;
import org.scijava.script.AbstractScriptEngine;
import org.scijava.script.AbstractScriptLanguage;

/** Groovy for SciJava's scripts, whose {@code #@} lines SciJava itself reads. */
public final class GroovyLanguage extends AbstractScriptLanguage {
  @Override
  public List<String> getExtensions() {
    return List.of("groovy");
  }

  @Override
  public ScriptEngine getScriptEngine() {
    return new AbstractScriptEngine() {
      {
        engineScopeBindings = new SimpleBindings();
      }

      @Override
      public Object eval(String script) {
        return new GroovyShell(new Binding(engineScopeBindings)).evaluate(script);
      }

      @Override
      public Object eval(Reader script) {
        return eval(new BufferedReader(script).lines().collect(Collectors.joining("\n")));
      }
    };
  }
}
