package org.assayj.plugin.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ij.ImagePlus;
import ij.io.Opener;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.assayj.plugin.Call;
import org.assayj.plugin.options.OptionText;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportFigureTest {
  @TempDir static Path folder;

  @BeforeAll
  static void runThePapersMethods() {
    Call.startAfresh();
    Call.of("Open AssayJ Example", "example=chlorphenoxamine").rows();
    Call.of("GAPI Score", "procedure=example UV", "as=GAPI").rows();
    Call.of(
            "Ratio Difference",
            "analyte=caffeine",
            "divisor=CPX 12",
            "wavelengths=209.1,226.7",
            "as=RD")
        .rows();
    Call.of("Ratio Subtraction", "divisor=CAF 12", "plateau=280-290", "read=222.4", "as=RS").rows();
  }

  @AfterAll
  static void close() {
    Call.startAfresh();
  }

  private static Call call(String file, String options) {
    List<String> arguments =
        new ArrayList<>(List.of("Export Figure", "save=" + folder.resolve(file)));
    OptionText.parse(options).forEach((key, value) -> arguments.add(key + "=" + value));
    return Call.of(arguments.toArray(String[]::new));
  }

  private static Path export(String file, String options) {
    call(file, options).rows();
    return folder.resolve(file);
  }

  private static String svg(String options) throws IOException {
    return Files.readString(export("figure.svg", options));
  }

  private static List<String> all(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1)).toList();
  }

  private static List<String> words(String svg) {
    return all(">([^<]*)</text>", svg);
  }

  @Test
  void panelsOfSeveralRunsAreLetteredAndShareTheLegendOfThePapersCurves() throws IOException {
    assertThat(words(svg("plots=[ratio spectra; RD > ratio spectra] xlabel=[|λ (nm)]")))
        .containsOnlyOnce(
            "(a)",
            "(b)",
            "chlorphenoxamine 12 µg/mL",
            "caffeine 8 µg/mL",
            "chlorphenoxamine 12 + caffeine 8 µg/mL",
            "280-290 nm",
            "209.1",
            "226.7",
            "Wavelength (nm)",
            "λ (nm)");
  }

  @Test
  void inBlackAndWhiteEachCurveHasItsOwnDashAndTheCaptionNamesIt() throws IOException {
    String options =
        "plots=[ratio spectra] curves=[CPX 4;CAF 20;mixture 2] colours=[black and white]";
    String svg = svg(options);
    assertThat(all("='#(\\w{6})'", svg))
        .isNotEmpty()
        .allMatch(colour -> colour.matches("(..)\\1\\1"));
    assertThat(all("dasharray='([^']*)'", svg).stream().distinct()).hasSize(2);
    assertThat(call("figure.svg", options).out())
        .contains(
            "chlorphenoxamine 4 µg/mL (solid); caffeine 20 µg/mL (dashed); chlorphenoxamine 6 +"
                + " caffeine 4 µg/mL (dotted)");
  }

  @Test
  void svgHasItsSizeInMillimetresAndItsLetteringInPoints() throws IOException {
    String svg = svg("width=127 height=50.8 fontsize=9 font=[Times New Roman] yrange=[-2 to 4]");
    assertThat(svg)
        .contains("width='127.00mm' height='50.80mm'", "font-family='\"Times New Roman\"");
    // Five inches are 360 points.
    double point = 360 / Double.parseDouble(all("viewBox='0 0 ([\\d.]+)", svg).get(0));
    assertThat(point * Double.parseDouble(all("font-size='([\\d.]+)'[^>]*>−2<", svg).get(0)))
        .isCloseTo(9, within(0.01));
  }

  @Test
  void pngAndTiffHoldTheSamePixelsAndStateTheirResolution() throws IOException {
    String size = "width=101.6 height=76.2 dpi=127";
    byte[] png = Files.readAllBytes(export("figure.png", size));
    ByteBuffer density =
        ByteBuffer.wrap(png)
            .position(new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4);
    assertThat(List.of(density.getInt(), density.getInt(), (int) density.get()))
        .containsExactly(5000, 5000, 1);
    ImagePlus tiff = new Opener().openImage(export("figure.TIF", size).toString());
    assertThat(List.of(tiff.getWidth(), tiff.getHeight())).containsExactly(508, 381);
    assertThat(tiff.getCalibration().getUnit()).isEqualTo("inch");
    assertThat(tiff.getCalibration().pixelWidth).isCloseTo(1.0 / 127, within(1e-9));
    assertThat(
            difference(
                tiff.getBufferedImage(), ImageIO.read(folder.resolve("figure.png").toFile())))
        .isZero();
  }

  /** Poppler reads the file, so nothing of AssayJ's vouches for it. */
  @Test
  void aPdfIsAllVectorsAndLooksLikeThePicture() throws Exception {
    String options =
        "plots=[ratio spectra;calibration] width=152.4 height=76.2 dpi=150 ylabel=[ΔA/Δλ µ Кофеин"
            + " كافيين]";
    Path pdf = export("figure.pdf", options);
    assertThat(Files.readString(pdf, StandardCharsets.ISO_8859_1))
        .contains("/MediaBox [0 0 432.000 216.000]")
        .doesNotContain("/Image");
    Process poppler;
    try {
      poppler =
          new ProcessBuilder(
                  "pdftoppm",
                  "-r",
                  "150",
                  "-png",
                  "-singlefile",
                  pdf.toString(),
                  folder.resolve("page").toString())
              .start();
    } catch (IOException e) {
      assumeTrue(System.getenv("CI") != null, "Poppler's pdftoppm is not installed");
      throw e;
    }
    assertThat(poppler.getErrorStream()).isEmpty();
    assertThat(poppler.waitFor()).isZero();
    BufferedImage page = ImageIO.read(folder.resolve("page.png").toFile());
    double same = difference(page, ImageIO.read(export("same.png", options).toFile()));
    double other =
        difference(
            page,
            ImageIO.read(
                export("other.png", options.replace("ΔA/Δλ µ Кофеин كافيين", "A")).toFile()));
    // Two programs smooth their edges differently, but a missing label must show above that.
    assertThat(same).isLessThan(0.2);
    assertThat(other).isGreaterThan(same + 0.05);
  }

  /** The ink that differs, in squares of ten pixels, as a share of all the ink. */
  private static double difference(BufferedImage one, BufferedImage other) {
    assertThat(List.of(one.getWidth(), one.getHeight()))
        .containsExactly(other.getWidth(), other.getHeight());
    Map<Integer, Integer> squares = new HashMap<>();
    double ink = 0;
    for (int y = 0; y < one.getHeight(); y++) {
      for (int x = 0; x < one.getWidth(); x++) {
        squares.merge(
            y / 10 * one.getWidth() + x / 10,
            (one.getRGB(x, y) & 255) - (other.getRGB(x, y) & 255),
            Integer::sum);
        ink += 255 - (one.getRGB(x, y) & 255);
      }
    }
    return squares.values().stream().mapToInt(Math::abs).sum() / ink;
  }

  @Test
  void aPlainPictogramLeavesItsNotesToTheCaption() throws IOException {
    assertThat(words(svg("from=GAPI"))).isEmpty();
    assertThat(call("figure.svg", "from=GAPI").out()).contains("Invented answers.", "Unconfirmed");
    String annotated = svg("from=GAPI pictograms=annotated");
    assertThat(annotated).contains("MoGAPI", "Invented answers.");
    // Fifteen fields; the gauge and the key's rule are gone.
    assertThat(all("(<polygon)", svg("from=GAPI"))).hasSize(15);
  }

  @Test
  void saysWhatItCouldNotDoAsAsked() {
    assertThat(call("a.pdf", "font=[No Such Font] xlabel=\uDBFF\uDFFD").err())
        .contains("No Such Font is not installed", "No installed font has");
    assertThat(call("a.svg", "from=GAPI colours=[black and white]").err())
        .contains("keeps its colours");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "bad.eps # dpi=300 # save: give the file",
        "bad.svg # from=UV # from: there is no run \"UV\" with plots. Choose from RS; RD; GAPI",
        "bad.svg # plots=[UV > ratio spectra] # plots: there is no run \"UV\"",
        "bad.svg # plots=ratio # plots: RS has no plot \"ratio\"",
        "bad.svg # plots=[the plot on screen] # plots: a macro cannot see",
        "bad.svg # curves=[CPX 12;CPX 13] # curves: there is no curve \"CPX 13\"",
        "bad.svg # xrange=300-200 # xrange: in",
        "bad.svg # yrange=100-200 # yrange: no curve",
        "bad.svg # plots=[ratio spectra;calibration] xrange=200-300 # xrange: no curve",
        "bad.svg # plots=[ratio spectra;calibration] ylabel=a|b|c # ylabel: it has 3 parts for 2"
            + " panels",
        "bad.svg # from=GAPI xrange=1-2 # xrange: a pictogram",
        "bad.svg # width=30 fontsize=20 # width: at 30",
        "bad.png # width=1000 dpi=2400 # dpi: the picture would have"
      })
  void badOptionsAreNamedAndNothingIsWritten(String file, String options, String message) {
    Call refused = call(file, options);
    assertThat(refused.exit()).isEqualTo(1);
    assertThat(refused.err()).contains(message);
    assertThat(folder.resolve(file)).doesNotExist();
  }
}
