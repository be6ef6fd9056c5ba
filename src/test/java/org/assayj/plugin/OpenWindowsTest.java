package org.assayj.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Plot;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.process.FloatProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.DoubleType;
import net.imglib2.view.IntervalView;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assayj.Progress;
import org.assayj.Warnings;
import org.assayj.io.Csv;
import org.assayj.plugin.command.Inputs;
import org.assayj.plugin.command.Invocation;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Runner;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.host.SpectraImage;
import org.assayj.plugin.host.TiffFiles;
import org.assayj.plugin.host.Wavelengths;
import org.assayj.plugin.host.WindowSpectra;
import org.assayj.plugin.methods.RatioDifferenceCommand;
import org.assayj.plugin.options.OptionText;
import org.assayj.plugin.spectra.ImportSpectraCommand;
import org.assayj.report.Table;
import org.assayj.resolve.Mixtures;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Range;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Context;
import org.scijava.command.CommandService;

/** Spectra from images, plots, tables and datasets. */
public class OpenWindowsTest {
  private final Warnings warnings = new Warnings();

  @AfterEach
  void close() {
    Call.startAfresh();
    Analyzer.setResultsTable(null);
    WindowManager.setTempCurrentImage(null);
  }

  @Property(seed = "3", tries = 20)
  void anImageComesBackExactlyFromTiff(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Spectrum> spectra =
        List.of(
                Spectrum.of(
                    "样品 <1>\n=\"a\"",
                    Axis.even(new Range(200.1, 230), 0.3),
                    random.doubles(100).toArray(),
                    Unit.PERCENT_TRANSMITTANCE),
                Spectrum.of(
                    "b",
                    random.doubles(7, 200, 800).toArray(),
                    random.doubles(7).toArray(),
                    Unit.UNSTATED))
            .subList(0, 1 + random.nextInt(2));
    Path file =
        Files.write(
            Files.createTempFile("spectra", ".tif"),
            TiffFiles.bytes(SpectraImage.of("set", spectra)));
    try {
      assertThat(Inputs.spectra(new Run("", Progress.NONE), "spectra", file.toString()).spectra())
          .zipSatisfy(
              spectra,
              (back, original) -> {
                assertThat(back.name()).isEqualTo(original.name());
                assertThat(back.unit()).isEqualTo(original.unit());
                assertThat(back.axis()).isEqualTo(original.axis());
                assertThat(back.values()).isEqualTo(original.values());
              });
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void anImageOfFormatOneOpens() {
    Call call =
        Call.of(
            "Import Spectra",
            "spectra=src/test/resources/formats/spectra-image-1.tif",
            "read=200.3");
    assertThat(call.text("Value", "PAR 4", "Absorbance")).isEqualTo("0.123456789012");
  }

  @Test
  void anImageThatIsCutShortIsRefused(@TempDir Path folder) throws IOException {
    byte[] whole = Files.readAllBytes(Paths.get("src/test/resources/formats/spectra-image-1.tif"));
    Path cut = Files.write(folder.resolve("cut.tif"), Arrays.copyOf(whole, whole.length - 8));
    assertThat(Call.of("Import Spectra", "spectra=" + cut).err()).contains("cut.tif", "cut short");
  }

  @Test
  void editedPixelsWinOverTheStoredValues() {
    ImagePlus image =
        SpectraImage.of(
            "set",
            List.of(
                Spectrum.of(
                    "a", new double[] {200, 201}, new double[] {0.25, 0.5}, Unit.ABSORBANCE)));
    image.getProcessor().multiply(2);
    assertThat(SpectraImage.read(image, null, warnings).get(0).values()).containsExactly(0.5, 1);
    assertThat(warnings.list()).singleElement().asString().contains("edited");
  }

  @Test
  void aPlainImageNeedsACalibrationOrAScan() {
    ImagePlus image =
        new ImagePlus("rows", new FloatProcessor(3, 2, new float[] {1, 2, 3, 4, 5, 6}));
    assertThatThrownBy(() -> SpectraImage.read(image, null, warnings))
        .hasMessageContaining("scan=200-400");
    assertThat(SpectraImage.read(image, new Wavelengths(200, 210), warnings).get(1).at(205))
        .isEqualTo(5);
    image.getCalibration().setUnit("nm");
    image.getCalibration().pixelWidth = 0.5;
    image.getCalibration().xOrigin = -400;
    assertThat(SpectraImage.read(image, null, warnings))
        .extracting(spectrum -> spectrum.at(200.5))
        .containsExactly(2.0, 5.0);
  }

  @Test
  void aPlotGivesItsCurvesWithNamesAndUnit() {
    Plot plot = new Plot("scan", "Wavelength (nm)", "%T");
    plot.add("line", new double[] {209.2, 209.1}, new double[] {10.1, 50});
    plot.add("line", new double[] {209.1, 209.2}, new double[] {1, 2});
    plot.setLabel(0, "first");
    List<Spectrum> spectra = WindowSpectra.read(plot, "scan", warnings);
    assertThat(spectra).extracting(Spectrum::name).containsExactly("first", "scan 2");
    assertThat(spectra.get(0).axis().toArray()).containsExactly(209.1, 209.2);
    assertThat(spectra.get(0).values()).containsExactly(50, 10.1);
    assertThat(spectra.get(0).unit()).isEqualTo(Unit.PERCENT_TRANSMITTANCE);
  }

  private Spectrum plotted(String across, String up) {
    Plot plot = new Plot("scan", across, up);
    plot.add("line", new double[] {400, 500}, new double[] {0.5, 1.5});
    return WindowSpectra.read(plot, "scan", warnings).get(0);
  }

  @Test
  void aPlotOfSomethingElseDoesNotPassForAbsorbanceAgainstNanometres() {
    assertThat(
            List.of(
                plotted("Wavenumber (cm-1)", "Absorbance"),
                plotted("Wavelength (nm)", "Fluorescence"),
                plotted("Wavelength (nm)", "Reflectance (%)")))
        .allMatch(spectrum -> spectrum.unit().kind() == Unit.Kind.OTHER);
    assertThat(plotted("Wavelength (nm)", "Absorbance (mAU)").values())
        .containsExactly(0.0005, 0.0015);
    assertThat(plotted("Wavelength", "Abs.").unit()).isEqualTo(Unit.ABSORBANCE);
  }

  @Test
  void aResultsTableGivesItsColumnsAtFullPrecision() {
    ResultsTable table = new ResultsTable();
    table.setValues("Wavelength", new double[] {200, 201, 202, 203, 204});
    table.setValues("tablet", new double[] {0.1, 0.123456789012, 0.3, 0.2, 0.1});
    Analyzer.setResultsTable(table);
    assertThat(Call.of("Import Spectra", "spectra=Results", "read=201").text("Value", "tablet"))
        .isEqualTo("0.123456789012");
  }

  /** Has the methods of an ImageJ2 Dataset that are read by reflection. */
  public static final class StandIn extends IntervalView<DoubleType> {
    StandIn(double... values) {
      super(ArrayImgs.doubles(values, values.length), ArrayImgs.doubles(values.length));
    }

    public Descending axis(int dimension) {
      return new Descending();
    }
  }

  /** A calibrated axis that runs down from 400 nm. */
  public static final class Descending {
    public double calibratedValue(double position) {
      return 400 - 0.1 * position;
    }

    public String unit() {
      return "nm";
    }
  }

  @Test
  void aDatasetKeepsItsAxisAndDoublePrecision() throws Exception {
    try (Context context = new Context(CommandService.class)) {
      ResultsTable table =
          (ResultsTable)
              context
                  .service(CommandService.class)
                  .run(
                      ImportSpectraCommand.class,
                      false,
                      "dataset",
                      new StandIn(0.5, 0.123456789012, 0.7),
                      "read",
                      399.9)
                  .get()
                  .getOutput("results");
      assertThat(table.getValue("From", 0)).isEqualTo(399.8);
      assertThat(table.getValue("Value", 0)).isEqualTo(0.123456789012);
    }
  }

  @Test
  void aSheetEditedByHandIsRecordedWithTheRunThatUsesIt() {
    Call.of("Open AssayJ Example");
    OpenSpectra set = Session.current().sets().get(0);
    List<List<String>> rows = new ArrayList<>(set.rows());
    rows.set(1, rows.get(1).stream().map(cell -> cell.equals("4") ? "4.04" : cell).toList());
    set.edit(rows);
    Run run = new Run("Ratio Difference", Progress.NONE);
    Table edited =
        Runner.perform(
            new Invocation(RatioDifferenceCommand.class.getName(), Map.of("analyte", "paracetamol"))
                .command(),
            run);
    assertThat(run.macro())
        .hasSize(2)
        .last()
        .asString()
        .contains("spectra=[Simulated tablets]", "wavelengths=");
    Call.of("Open AssayJ Example");
    Table replayed = null;
    for (String line : run.macro()) {
      String[] parts = line.split("\"", -1);
      replayed =
          Runner.perform(
              Invocation.of(parts[1], OptionText.parse(parts[3].replace("\\n", "\n"))).command(),
              new Run(parts[1], Progress.NONE));
    }
    assertThat(Csv.format(replayed)).isEqualTo(Csv.format(edited)).contains(",4.04,");
  }

  private static Run importFolder(Path scans, boolean fromMenu) {
    Run run = new Run("Import Spectra", Progress.NONE);
    if (fromMenu) {
      run.showing.beInteractive();
    }
    Runner.perform(
        new Invocation(ImportSpectraCommand.class.getName(), Map.of("spectra", scans.toString()))
            .command(),
        run);
    return run;
  }

  @Test
  void fromTheMenuAFoldersOnlySheetIsTakenShownAndRecorded(@TempDir Path scans) throws IOException {
    Mixtures.binary(1, 1).standards(4, 8, 12).write(scans);
    importFolder(scans, false);
    assertThat(Session.current().sets().get(0).hasSheet()).isFalse();
    Run run = importFolder(scans, true);
    assertThat(Session.current().sets().get(0).hasSheet()).isTrue();
    assertThat(run.options()).containsEntry("samples", scans.resolve("samples.csv").toString());
    assertThat(run.warnings().list()).isEmpty();
    Files.copy(scans.resolve("samples.csv"), scans.resolve("older samples.csv"));
    importFolder(scans, true);
    assertThat(Session.current().sets().get(0).hasSheet()).isFalse();
  }
}
