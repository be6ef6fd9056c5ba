package org.assayj.plugin.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.plugin.Call;
import org.assayj.plugin.command.Invocation;
import org.assayj.plugin.options.Catalog;
import org.assayj.plugin.options.Option;
import org.assayj.resolve.Mixtures;
import org.assayj.runs.RunRecord;
import org.assayj.spectrum.Range;
import org.assayj.study.Role;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandService;
import org.scijava.console.ConsoleService;
import org.scijava.module.ModuleRunner;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.plugin.PluginService;
import org.scijava.startup.StartupService;

/** Numbers, text and files from a script or from --run. */
class ScriptValuesTest {
  private static final Mixtures MIXTURES =
      Mixtures.binary(4, 1)
          .errors(1e-4, 0, 0)
          .standards(4, 8, 12)
          .random(Role.VALIDATION, 6, 4, 12)
          .add("mix", Role.VALIDATION, 6, 9);

  @TempDir static Path folder;

  @BeforeAll
  static void write() throws IOException {
    MIXTURES.write(folder);
  }

  @AfterEach
  void close() {
    Call.startAfresh();
  }

  private static void open() {
    Script.run(
        "Import Spectra",
        "spectra",
        folder.resolve("spectra.csv").toFile(),
        "samples",
        folder.resolve("samples.csv"));
  }

  private static List<Option> options(String label) {
    return Invocation.of(label, Map.of()).options();
  }

  @Test
  void wavelengthsAreNumbersInAnyFormOrText() {
    open();
    for (Object wavelengths :
        List.of(
            "240.1,272",
            List.of(new BigDecimal("240.1"), 272),
            new double[] {240.1, 272},
            new float[] {240.1f, 272})) {
      CommandModule done =
          Script.run(
              "Ratio Difference", "analyte", new StringBuilder("x"), "wavelengths", wavelengths);
      assertThat(Numbers.requireList("", Script.record(done).settings.get("wavelengths")))
          .containsExactly(240.1, 272);
      assertThat(Script.found(done, "mix")).containsExactly(new double[] {6}, within(0.05));
    }
    for (Object range : List.of(List.of(220, 300), new Range(220, 300))) {
      assertThat(
              Range.parse(
                  "",
                  Script.record(Script.run("Classical Least Squares", "range", range))
                      .settings
                      .get("range")))
          .hasToString("220-300");
    }
  }

  @Test
  void aDecimalCommaIsReadAndARunIsPassedAsItsRecord() {
    open();
    RunRecord first = Script.record(Script.run("Classical Least Squares", "range", "220-300"));
    Script.run("Classical Least Squares", "range", "230-300");
    RunRecord validation =
        Script.record(Script.run("Validate Method", "data", first, "rsd", "0,5"));
    assertThat(validation.settings).containsEntry("rsd", "0.5");
    assertThat(validation.earlier).containsExactly(first);
    Script.run("Classical Least Squares", "range", "220-300");
    assertThatThrownBy(() -> Script.run("Validate Method", "data", first))
        .hasMessageContaining("repeated");
  }

  @Test
  void whatCannotBeConvertedIsAnErrorAtItsOption() {
    open();
    Map<String, Object> wrong =
        Map.of(
            "order",
            1.5,
            "delta",
            "abc",
            "ceiling",
            Double.NaN,
            "analyte",
            List.of("x", "y"),
            "unit",
            true,
            "output",
            new ImagePlus(),
            "samples",
            new Object(),
            "read",
            List.of(),
            "spektra",
            "scans");
    wrong.forEach(
        (key, value) ->
            assertThatThrownBy(() -> Script.run("Derivative Ratio", key, value))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(key));
    // Joined by a comma, these two would read as 243.27.
    assertThatThrownBy(
            () -> Script.run("Import Spectra", "spectra", "spectra.csv", "read", List.of(243, 27)))
        .hasMessageContaining("read: the script passed a list of 2");
    assertThatThrownBy(() -> Script.run("Apply Saved Method", "method", new ResultsTable()))
        .hasMessageContaining(
            "method: the script passed a value of type ResultsTable. Give a file");
  }

  @ParameterizedTest
  @MethodSource("org.assayj.plugin.CommandContractTest#labels")
  void noOptionTakesAnObjectForItsTextUnlessItNamesData(String label) {
    for (Option option : options(label)) {
      ScriptValues values = new ScriptValues(List.of(option));
      if (!option.isSource() && !Set.of("spectra", "samples").contains(option.key())) {
        assertThatThrownBy(() -> values.put(option.key(), new ImagePlus()))
            .hasMessageStartingWith(option.key());
      }
    }
  }

  @Property(seed = "17", tries = 200)
  void aNumberArrivesExactly(@ForAll long bits) {
    double number = Double.longBitsToDouble(bits * 0x9e3779b97f4a7c15L);
    Assume.that(Double.isFinite(number) && number != 0);
    ScriptValues values = new ScriptValues(options("Ratio Difference"));
    values.put("wavelengths", List.of(number, 243));
    assertThat(Numbers.requireList("", values.texts.get("wavelengths")))
        .containsExactly(number, 243);
  }

  @Test
  void aScriptGetsEveryTable() {
    open();
    CommandModule done = Script.run("Classical Least Squares");
    Map<String, ResultsTable> tables = Script.output(done, "tables");
    assertThat(tables.keySet())
        .contains("Results", "Recovery")
        .hasSameSizeAs(Script.record(done).tables);
    assertThat(tables.get("Recovery").getStringValue("Component", 1)).isEqualTo("y");
  }

  private static String printed(Runnable work) {
    PrintStream before = System.out;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    System.setOut(new PrintStream(out));
    try {
      work.run();
    } finally {
      System.setOut(before);
    }
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void runPrintsWhatTheShellPrints() {
    for (String label : List.of("Classical Least Squares", "Inspect Spectra")) {
      String options =
          "spectra='%s',samples='%s'"
              .formatted(folder.resolve("spectra.csv"), folder.resolve("samples.csv"))
              .replace('\\', '/');
      Script.CONTEXT.service(ConsoleService.class).processArgs("--run", label, options);
      assertThat(printed(Script.CONTEXT.service(StartupService.class)::executeOperations))
          .isNotEmpty()
          .isEqualTo(Call.on(folder, label, "").out());
    }
  }

  @Test
  void inEveryCommandProcessingLeavesOmittedNumbersUnset() throws Exception {
    for (Catalog.Entry entry : Catalog.entries()) {
      // A context without AssayJ's service makes modules of this kind.
      CommandModule module = new CommandModule(new CommandInfo(entry.className));
      Map<String, Object> before = module.getInputs();
      new ModuleRunner(
              Script.CONTEXT,
              module,
              Script.CONTEXT
                  .service(PluginService.class)
                  .createInstancesOfType(PreprocessorPlugin.class),
              null)
          .preProcess();
      assertThat(module.getInputs()).as(entry.label).isEqualTo(before);
    }
  }

  @Test
  void otherPluginsCommandsStayAsTheyAre() {
    assertThat(Script.CONTEXT.service(CommandService.class).getCommands())
        .filteredOn(ScriptInfo.class::isInstance)
        .extracting(CommandInfo::getClassName)
        .containsExactlyInAnyOrderElementsOf(
            Lists.map(Catalog.entries(), entry -> entry.className));
  }

  @Test
  void aModuleThatRunsAgainKeepsNothingThatWasTakenBack() {
    open();
    CommandModule module = Script.run("Classical Least Squares", "analyte", "x");
    module.setInput("analyte", null);
    module.run();
    assertThat(Script.found(module, "mix")).containsExactly(new double[] {6, 9}, within(0.05));
  }
}
