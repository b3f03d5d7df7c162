package shearlet.scijava;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertRefused;
import static shearlet.testing.Checks.assertSays;

import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scijava.Context;
import org.scijava.command.Command;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandService;
import org.scijava.log.LogLevel;
import org.scijava.log.LogService;
import org.scijava.module.Module;
import org.scijava.module.ModuleItem;
import org.scijava.module.ModuleService;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.plugin.PluginService;
import org.scijava.script.ScriptService;
import org.scijava.widget.InputHarvester;
import shearlet.commands.Catalogue;
import shearlet.options.Host;
import shearlet.testing.Cli;
import shearlet.testing.Drawings;
import shearlet.testing.FijiDataset;
import shearlet.testing.GroovyLanguage;
import shearlet.testing.Pixels;
import shearlet.testing.Scripts;

class ScriptsTest {
  private static Context context;

  private final Img<FloatType> disc = Drawings.disc(64, 20);
  private final ImagePlus image =
      new ImagePlus("disc", new FloatProcessor(64, 64, Pixels.of(disc)));

  @BeforeAll
  static void start() {
    context = new Context(ShearletService.class, CommandService.class, ScriptService.class);
    context.service(ScriptService.class).getIndex().add(new GroovyLanguage(), false);
    // A test has a file fail on purpose.
    context.service(LogService.class).setLevel(LogLevel.NONE);
  }

  @AfterAll
  static void stop() {
    context.dispose();
  }

  private static ShearletService service() {
    return context.service(ShearletService.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"groovy", "jython"})
  void aScriptGetsTheApisPixels(String language) {
    Object result =
        Scripts.evaluate(
            language,
            "result = shearlets.run('edges', imp, 'scale=auto').image()",
            Map.of("shearlets", service(), "imp", image));
    assertArrayEquals(
        Pixels.of(service().api().edges(disc).strength()),
        (float[]) ((ImagePlus) result).getProcessor().getPixels());
  }

  @Test
  void theImageCommandRunsWithoutAMenuOrADialog() throws Exception {
    CommandService commands = context.service(CommandService.class);
    CommandModule module =
        commands
            .run(
                ShearletImageCommand.class,
                true,
                "command",
                "edges",
                "image",
                image,
                "options",
                "output=mask table")
            .get();
    assertEquals(8, ((ImagePlus) module.getOutput("output")).getBitDepth());
    assertArrayEquals(
        new double[] {2 * Math.PI * 20},
        ((ShearletResult) module.getOutput("result")).column("curves", "Length"),
        2);
    assertTrue(commands.getCommand(ShearletImageCommand.class).getMenuPath().isEmpty());
  }

  @Test
  void whatACallLeavesOutIsNotAskedForAndItsResultIsNotShown() throws Exception {
    CommandModule module =
        context
            .service(CommandService.class)
            .run(ShearletImageCommand.class, true, "command", "sample")
            .get();
    assertEquals(List.of(), askedOf(ShearletImageCommand.class, "command", "sample"));
    assertEquals(List.of("command"), askedOf(ShearletImageCommand.class));
    assertTrue(module.isOutputResolved("result"));
    assertTrue(module.getOutput("result") instanceof ShearletResult);
  }

  @Test
  void aScriptWithParametersCallsATypedCommand() throws Exception {
    String script =
        """
        #@ ij.ImagePlus imp
        #@ org.scijava.command.CommandService commands
        #@ double level
        #@output Object curves
        #@output ij.ImagePlus mask
        module = commands.run(shearlet.scijava.ShearletEdges, true, "image", imp,
            "find", "steps", "output", "mask", "sensitivity", level, "shortest", 20, "table", true).get()
        mask = module.getOutput("resultImage")
        curves = module.getOutput("result").column("curves", "Length")
        null
        """;
    Module module =
        context
            .service(ScriptService.class)
            .run("typed.groovy", script, true, "imp", image, "level", 60)
            .get();
    ImagePlus mask = (ImagePlus) module.getOutput("mask");
    assertArrayEquals(new double[] {2 * Math.PI * 20}, (double[]) module.getOutput("curves"), 2);
    assertEquals(8, mask.getBitDepth());
    assertSays(
        mask.getInfoProperty(), "find=steps output=mask sensitivity=60 scale=auto", "shortest=20");
  }

  @Test
  void everyOptionIsAParameterAndNoneIsAskedFor() throws Exception {
    for (var command : Catalogue.commands()) {
      CommandInfo typed =
          context.service(CommandService.class).getCommands().stream()
              .filter(
                  info ->
                      info.getClassName()
                          .equalsIgnoreCase(
                              "shearlet.scijava.Shearlet" + command.name.replace("-", "")))
              .findFirst()
              .orElseThrow();
      command
          .optionsIn(Host.FILES)
          .forEach(option -> assertEquals(option.type(), typed.getInput(option.key).getType()));
      assertEquals(List.of(), askedOf(typed.loadClass()));
      // Left out, each has the default that it has everywhere else.
      ImagePlus input =
          command.name.equals("reconstruct")
              ? service().run("decompose", image, "").image()
              : command.name.equals("focus")
                  ? service().run("sample", null, "scene=focus width=40 height=30").image()
                  : image;
      Map<String, Object> given = command.takesImage() ? Map.of("image", input) : Map.of();
      ShearletResult found =
          (ShearletResult)
              context
                  .service(CommandService.class)
                  .run(typed, true, given)
                  .get()
                  .getOutput("result");
      ShearletResult expected =
          service().run(command.name, command.takesImage() ? input : null, "");
      assertEquals(expected.report(), found.report());
      if (expected.firstImage() != null) {
        assertEquals(expected.image().getInfoProperty(), found.image().getInfoProperty());
      }
    }
  }

  @Test
  void aDatasetBringsItsAxesAndCalibrationThroughRun() throws Exception {
    FijiDataset dataset =
        new FijiDataset(
            Views.stack(disc, disc),
            new FijiDataset.Axis("X", 0.5, "micron"),
            new FijiDataset.Axis("Y", 0.5, "micron"),
            new FijiDataset.Axis("Channel", 1, null));
    ShearletResult found = service().run("objects", dataset, "table");
    assertArrayEquals(new int[] {64, 64, 2, 1, 1}, found.image().getDimensions());
    assertEquals(0.5, found.image().getCalibration().pixelWidth);
    assertArrayEquals(new double[] {1, 2}, found.column("objects", "C"));
    assertEquals(100 * Math.PI, found.column("objects", "Area")[0], 10);
    Module typed =
        context
            .service(CommandService.class)
            .run(ShearletUpsample.class, true, "img", dataset, "factor", 3)
            .get();
    assertEquals(
        0.5 / 3, ((ImagePlus) typed.getOutput("resultImage")).getCalibration().pixelHeight);
    assertRefused(() -> service().run("denoise", Views.stack(disc, disc), ""), "NamedImage");
    assertRefused(() -> service().run("denoise", "a.tif", ""), "ImagePlus");
  }

  @Test
  void theFilesCommandCountsFailures(@TempDir Path folder) throws Exception {
    Cli.ok("sample", folder.resolve("in/a.tif"), "--width=30", "--height=30");
    Files.writeString(folder.resolve("in/b.tif"), "This is no image.");
    CommandModule module =
        context
            .service(CommandService.class)
            .run(
                ShearletFilesCommand.class,
                true,
                "command",
                "denoise",
                "source",
                folder.resolve("in").toFile(),
                "target",
                folder.resolve("out").toFile())
            .get();
    assertEquals(1, module.getOutput("failed"));
    assertEquals(List.of("a.tif", "shearlet-summary.csv"), Cli.listing(folder.resolve("out")));
  }

  @Test
  void mistakesAreThrownWithTheChoices() {
    assertRefused(() -> service().run("edges", image, "output=lines"), "lines", "mask");
    assertRefused(() -> service().run("edges", null, ""), "needs an image");
    assertRefused(() -> service().run("edges", image, "").figure("angle"), "angle", "noise");
  }

  /** The inputs that SciJava's dialog would have, after the steps that come before it. */
  private static List<String> askedOf(Class<? extends Command> type, Object... given) {
    ModuleService modules = context.service(ModuleService.class);
    Module module = modules.createModule(context.service(CommandService.class).getCommand(type));
    for (int i = 0; i < given.length; i += 2) {
      module.setInput((String) given[i], given[i + 1]);
      module.resolveInput((String) given[i]);
    }
    context.service(PluginService.class).getPluginsOfType(PreprocessorPlugin.class).stream()
        .filter(step -> step.getPriority() > InputHarvester.PRIORITY)
        .forEach(step -> context.service(PluginService.class).createInstance(step).process(module));
    List<String> asked = new ArrayList<>();
    for (ModuleItem<?> input : module.getInfo().inputs()) {
      if (!module.isInputResolved(input.getName())) {
        asked.add(input.getName());
      }
    }
    return asked;
  }
}
