package org.assayj.plugin.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.DoubleType;
import net.imglib2.view.Views;
import org.assayj.Lists;
import org.assayj.io.SheetFiles;
import org.assayj.plugin.Call;
import org.assayj.plugin.command.Invocation;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.host.Held;
import org.assayj.plugin.host.ImageJTables;
import org.assayj.plugin.host.SpectraImage;
import org.assayj.plugin.images.CalibratedImage;
import org.assayj.plugin.options.Catalog;
import org.assayj.plugin.options.Styles;
import org.assayj.plugin.standin.ImgPlus;
import org.assayj.plugin.standin.axis.DefaultLinearAxis;
import org.assayj.report.Table;
import org.assayj.resolve.Method;
import org.assayj.resolve.Mixtures;
import org.assayj.resolve.methods.Methods;
import org.assayj.spectrum.Spectrum;
import org.assayj.stats.Vectors;
import org.assayj.study.Role;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.command.CommandModule;

/** Spectra and sheets as a script holds them, and as it gets them back. */
class ScriptSpectraTest {
  /** From 200 to 400 nm in steps of 4. */
  private final Mixtures mixtures =
      Mixtures.binary(4, 1).standards(4, 8, 12).add("mix", Role.VALIDATION, 6, 9);

  private final List<String> names = Lists.map(mixtures.spectra(), Spectrum::name);
  private final int points = mixtures.axis().size();

  @AfterEach
  void close() {
    Call.startAfresh();
  }

  private List<ImgPlus<DoubleType>> falling() {
    return Lists.map(
        mixtures.spectra(),
        one ->
            new ImgPlus<>(
                ArrayImgs.doubles(Vectors.of(points, i -> one.values()[points - 1 - i]), points),
                one.name(),
                DefaultLinearAxis.inNm("X", 400, -4)));
  }

  private double[] all() {
    return mixtures.spectra().stream()
        .flatMapToDouble(one -> DoubleStream.of(one.values()))
        .toArray();
  }

  private void assertFindsTheMixture(Object spectra, Object samples) {
    assertThat(
            Script.found(
                Script.run("Classical Least Squares", "spectra", spectra, "samples", samples),
                "mix"))
        .containsExactly(new double[] {6, 9}, within(1e-9));
  }

  @Test
  void aMethodCalibratesOnSpectraInEveryForm() {
    ImgPlus<DoubleType> rows =
        new ImgPlus<>(
            ArrayImgs.doubles(all(), points, names.size()),
            "all",
            DefaultLinearAxis.inNm("X", 200, 4),
            DefaultLinearAxis.counting("Y"));
    rows.getProperties().put("names", names);
    ImgPlus<DoubleType> columns =
        new ImgPlus<>(
            ArrayImgs.doubles(
                Vectors.of(all().length, i -> all()[i % names.size() * points + i / names.size()]),
                names.size(),
                points),
            "all",
            DefaultLinearAxis.counting("X"),
            DefaultLinearAxis.inNm("Y", 200, 4));
    columns.getProperties().put("names", names.toArray());
    Map<String, Object> bare =
        new LinkedHashMap<>(Map.of("wavelengths", mixtures.axis().toArray()));
    mixtures
        .spectra()
        .forEach(
            one ->
                bare.put(
                    one.name(),
                    one.name().equals("mix") ? one.values() : Views.translate(one.image(), 7)));
    for (Object spectra :
        List.of(
            falling(),
            rows,
            columns,
            bare,
            mixtures.spectra(),
            SpectraImage.of("image", mixtures.spectra()),
            Map.of(
                "wavelengths",
                List.of(200, 400),
                "names",
                names,
                "rows",
                ArrayImgs.doubles(all(), points, names.size())))) {
      assertFindsTheMixture(spectra, mixtures.sheet());
    }
  }

  /** Has the methods of a SciJava table, which is a list of its columns. */
  @SuppressWarnings("serial")
  private static final class Columns extends ArrayList<List<?>> {
    private final List<String> headers;

    Columns(Map<String, List<?>> columns) {
      super(columns.values());
      headers = List.copyOf(columns.keySet());
    }

    public int getColumnCount() {
      return size();
    }

    public int getRowCount() {
      return get(0).size();
    }

    public String getColumnHeader(int column) {
      return headers.get(column);
    }
  }

  @Test
  void theSheetIsATableOfAnyKind() {
    Table sheet = SheetFiles.toTable(mixtures.sheet());
    Map<String, List<?>> columns = new LinkedHashMap<>();
    for (String header : sheet.columns()) {
      columns.put(
          header,
          sheet
              .rowNumbers()
              .mapToObj(row -> sheet.cell(row, header))
              .map(cell -> cell.isNumber() ? (Object) cell.number() : cell.toString())
              .toList());
    }
    List<Map<String, ?>> records =
        Lists.of(
            names.size(),
            row ->
                columns.keySet().stream()
                    .collect(
                        Collectors.toMap(
                            key -> key,
                            key -> columns.get(key).get(row),
                            (one, other) -> one,
                            LinkedHashMap::new)));
    for (Object samples :
        List.of(ImageJTables.toImageJ(sheet), sheet, columns, new Columns(columns), records)) {
      assertFindsTheMixture(falling(), samples);
    }
    columns.put("dilution", List.of(10));
    assertThatThrownBy(() -> assertFindsTheMixture(falling(), columns))
        .hasMessageContaining("\"dilution\" must be a list as long");
  }

  @Test
  void everyCommandThatTakesSpectraReadsThoseOfAScript() {
    List<String> labels =
        Lists.filter(
            Lists.map(Catalog.entries(), entry -> entry.label),
            label ->
                Invocation.of(label, Map.of()).options().stream()
                    .anyMatch(option -> option.has(Styles.SPECTRA)));
    assertThat(labels)
        .containsAll(Lists.map(Methods.all(), Method::name))
        .contains("Process Spectra", "Export Spectra");
    Held unreadable = new Held("spectra", List.of(ArrayImgs.doubles(5)), List.of());
    for (String label : Lists.filter(labels, one -> !one.equals("Apply Saved Method"))) {
      Held.during(
          List.of(unreadable),
          () ->
              assertThat(
                      Call.of(
                              label,
                              "spectra=" + unreadable.title,
                              label.equals("Export Figure") ? "save=unwritten.pdf" : "as=any")
                          .err())
                  .as(label)
                  .contains("has no wavelength axis"));
    }
  }

  @Test
  void spectraThatCannotBeToldApartOrPlacedAreRefused() {
    Map<Object, String> wrong =
        Map.of(
            List.of(falling().get(0), falling().get(0)),
            "are named",
            Map.of("wavelengths", List.of(200, 210, 220), "a", List.of(1, 2, 3, 4)),
            "4 points, but 3 wavelengths",
            Map.of(
                "wavelengths",
                List.of(200, 210),
                "names",
                List.of("a"),
                "rows",
                ArrayImgs.doubles(5, 2)),
            "holds 2 spectra",
            new ImgPlus<>(ArrayImgs.doubles(5), "counted", DefaultLinearAxis.counting("X")),
            "no wavelength axis",
            ArrayImgs.doubles(5, 5, 5),
            "is no spectrum",
            List.of(0.1, 0.2),
            "as a spectrum");
    wrong.forEach(
        (spectra, words) ->
            assertThatThrownBy(() -> Script.run("Import Spectra", "spectra", spectra))
                .hasMessageContaining(words));
  }

  @Test
  void recoveredSpectraComeBackWithTheirAxisAndGoInAgain() {
    CommandModule done =
        Script.run("Ratio Subtraction", "spectra", falling(), "samples", mixtures.sheet());
    assertThat(Script.record(done).macro.get(0)).contains("a macro cannot repeat");
    List<CalibratedImage<DoubleType>> recovered =
        Script.<List<CalibratedImage<DoubleType>>>output(done, "sets").get("Recovered x");
    CalibratedImage<DoubleType> mix = recovered.get(names.indexOf("mix"));
    assertThat(mix.getName()).isEqualTo("mix");
    assertThat(mix.axis(0).calibratedValue(10)).isEqualTo(240);
    // The third standard is 12 µg/mL of x alone, and the mixture holds 6.
    assertThat(mix.getAt(10).get())
        .isCloseTo(mixtures.spectra().get(2).at(240) / 2, withinPercentage(0.5));
    Script.run("Import Spectra", "spectra", recovered, "title", "again");
    assertThat(Session.current().find("again").orElseThrow().spectra())
        .usingRecursiveFieldByFieldElementComparatorOnFields("name", "axis", "values", "unit")
        .isEqualTo(Session.current().find("Recovered x").orElseThrow().spectra());
  }

  @Test
  void importAddsToASetAndKeepsItsSheet(@TempDir Path folder) throws IOException {
    Path standards = Mixtures.binary(4, 1).standards(4, 8, 12).write(folder);
    assertThatThrownBy(() -> Script.run("Import Spectra", "spectra", falling(), "add", true))
        .hasMessageContaining("open to add to");
    Script.run(
        "Import Spectra",
        "spectra",
        standards.resolve("spectra.csv"),
        "samples",
        standards.resolve("samples.csv"));
    ImgPlus<DoubleType> mix = falling().get(names.indexOf("mix"));
    Script.run("Import Spectra", "dataset", mix, "add", true);
    assertThat(Session.current().sets()).hasSize(1);
    CommandModule done = Script.run("Classical Least Squares");
    assertThat(Script.found(done, "mix")).containsExactly(new double[] {6, 9}, within(1e-9));
    assertThat(Script.record(done).inputs).hasSize(2);
    assertThatThrownBy(() -> Script.run("Import Spectra", "spectra", mix, "add", true))
        .hasMessageContaining("has mix already");
  }

  @Test
  void aScanThatFallsIsNotMirrored() {
    CommandModule done =
        Script.run(
            "Import Spectra",
            "spectra",
            ArrayImgs.doubles(new double[] {1, 2, 3}, 3),
            "scan",
            "400-200",
            "read",
            400);
    assertThat(((ResultsTable) done.getOutput("results")).getValue("Value", 0)).isEqualTo(1);
  }
}
