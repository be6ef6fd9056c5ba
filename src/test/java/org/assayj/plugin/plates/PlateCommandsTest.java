package org.assayj.plugin.plates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.ImageIO;
import org.assayj.example.SimulatedPlate;
import org.assayj.plate.Photos;
import org.assayj.plugin.Call;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The plate is 80 by 100 mm at 4 pixels a mm, in a margin of 32: origin at y 392, front at 112. */
@Tag("slow")
class PlateCommandsTest {
  private static final String RUN = "origin=392 front=112 bands=CPM:0.37,LCF:0.78 ";
  private static final String SHEET =
      """
      lane,sample,role,CPM (µg),LCF (µg)
      1,S1,standard,0.5,2
      2,S2,standard,1,4
      3,S3,standard,2,6
      4,S4,standard,3,8
      5,S5,standard,4,10
      6,syrup,unknown,,
      """;

  @TempDir static Path folder;
  private static BufferedImage photo;

  @BeforeAll
  static void takeThePhoto() throws IOException {
    photo =
        SimulatedPlate.ofCoughSyrup(
                new double[] {0.5, 1, 2, 3, 4, 2.4}, new double[] {2, 4, 6, 8, 10, 7})
            .pixelsPerMm(4)
            .noise(1, 1)
            .picture();
    ImageIO.write(photo, "png", folder.resolve("plate.png").toFile());
    Files.writeString(folder.resolve("sheet.csv"), SHEET);
    Files.writeString(
        folder.resolve("three.csv"), SHEET.replaceAll("(S[45]),standard", "$1,validation"));
    Files.writeString(folder.resolve("unmarked.csv"), SHEET.replace("standard", "unknown"));
    Files.writeString(
        folder.resolve("mistyped.csv"), SHEET.replace("standard,2,6", "standard,2.9,6"));
    Files.writeString(folder.resolve("seven.csv"), SHEET + "7,other,unknown,,\n");
    Files.writeString(folder.resolve("twice.csv"), SHEET + "6,other,unknown,,\n");
    Files.writeString(
        folder.resolve("falling.csv"),
        "lane,sample,role,CPM\n1,a,standard,3\n2,b,standard,2\n3,c,standard,1\n");
    Files.write(folder.resolve("cut.jpg"), Arrays.copyOf(Photos.jpegBytes(photo, 0.9f), 6000));
    Files.write(
        folder.resolve("cut.png"),
        Arrays.copyOf(Files.readAllBytes(folder.resolve("plate.png")), 60000));
    Files.write(
        folder.resolve("cut.tif"),
        Arrays.copyOf(new FileSaver(new ImagePlus("", photo)).serialize(), 60000));
  }

  /** Options are parted by spaces; an at sign stands for the folder. */
  private static Call call(String label, String options) {
    List<String> arguments = new ArrayList<>(List.of(label));
    for (String option : options.trim().split(" +")) {
      arguments.add(option.replace("@", folder + "/"));
    }
    return Call.of(arguments.toArray(String[]::new));
  }

  private static void assertCpmOfLaneThree(Call call) {
    assertThat(call.rows()).hasSize(12);
    assertThat(call.number("Rf", "3", "CPM")).isCloseTo(0.37, within(0.004));
    assertThat(call.number("X", "3", "CPM")).isCloseTo(32 + 4 * 35, within(1.0));
    assertThat(call.number("Y", "3", "CPM")).isCloseTo(392 - 0.37 * 280, within(1.0));
    assertThat(call.text("Flags", "3", "CPM")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "origin=392 front=112",
        "origin=10mm front=8cm platewidth=80",
        "origin=40,392,300,392 front=40,112,300,112 lanes=6 signal=kubelka-munk channel=green",
        "origin=392 front=112 corners=352,432,32,32,32,432,352,32 split=fit",
        "origin=392 front=112 first=15 spacing=10mm lanewidth=5 plateheight=100"
      })
  void theLayoutCanBeGivenInManyWays(String layout) {
    Call call = call("Analyze Plate", "image=@plate.png bands=CPM:0.37 " + layout);
    assertThat(call.out()).startsWith("Lane,X,Band,Y,Rf,Height,Area,Area %,Flags,");
    assertCpmOfLaneThree(call);
  }

  @ParameterizedTest
  @ValueSource(strings = {"8", "16", "32", "inverted"})
  void greyPicturesOfEveryDepthGiveTheSameAbsorbance(String kind) {
    ImageProcessor grey = new ColorProcessor(photo).getChannel(2, null);
    if (kind.equals("inverted")) {
      grey.invert();
      grey.invertLut();
    } else if (!kind.equals("8")) {
      grey = kind.equals("16") ? grey.convertToShort(false) : grey.convertToFloat();
      grey.multiply(kind.equals("16") ? 200 : 1 / 255.0);
    }
    new FileSaver(new ImagePlus("", grey)).saveAsTiff(folder.resolve(kind + ".tif").toString());
    Call call = call("Analyze Plate", RUN + "image=@" + kind + ".tif");
    assertCpmOfLaneThree(call);
    assertThat(call.number("Area", "3", "CPM"))
        .isCloseTo(
            call("Analyze Plate", RUN + "image=@plate.png").number("Area", "3", "CPM"),
            withinPercentage(2));
  }

  @Test
  void aPhotoIsTurnedAsItsCameraNoted() throws IOException {
    byte[] sideways =
        Photos.jpegBytes(new ColorProcessor(photo).rotateLeft().getBufferedImage(), 0.95f);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(
        HexFormat.of()
            .parseHex(
                "ffd8ffe100224578696600004d4d002a00000008000101120003000000010006000000000000"));
    file.write(sideways, 2, sideways.length - 2);
    Files.write(folder.resolve("turned.jpg"), file.toByteArray());
    assertCpmOfLaneThree(call("Analyze Plate", RUN + "image=@turned.jpg"));
  }

  @Test
  void amountsComeWithTheirCalibrationAndPicture() throws IOException {
    Call call = call("Quantify Plate", RUN + "image=@plate.png samples=@sheet.csv output=@out");
    assertThat(call.out())
        .startsWith("Sample,Role,Component,Method,Found,Uncertainty,Known,Recovery %,Flags");
    assertThat(call.number("Found", "syrup", "CPM")).isCloseTo(2.4, withinPercentage(2));
    assertThat(call.number("Found", "syrup", "LCF")).isCloseTo(7, withinPercentage(2));
    assertThat(call.number("Uncertainty", "syrup", "CPM")).isBetween(0.001, 0.15);
    var curve = Call.parse(Files.readString(folder.resolve("out/calibration.csv"))).get(0);
    assertThat(Double.parseDouble(curve.get("LOQ")) / Double.parseDouble(curve.get("LOD")))
        .isCloseTo(10 / 3.3, within(1e-9));
    assertThat(Files.readAllLines(folder.resolve("out/standards.csv"))).hasSize(11);
    assertThat(ImageIO.read(folder.resolve("out/plate-png-overlay.png").toFile()).getHeight())
        .isBetween(1200, 1201);
    assertThat(folder.resolve("out/plate-png-calibration-of-cpm.svg")).exists();
  }

  @Test
  void aFolderGoesOnPastABadPictureAndSaysSo() throws IOException {
    Path batch = Files.createDirectory(folder.resolve("batch"));
    Files.copy(folder.resolve("plate.png"), batch.resolve("a.png"));
    Files.copy(folder.resolve("cut.jpg"), batch.resolve("b.jpg"));
    Files.copy(folder.resolve("plate.png"), batch.resolve("c.png"));
    Call call = call("Analyze Plate", RUN + "image=@batch");
    assertThat(call.rows())
        .hasSize(24)
        .extracting(row -> row.get("Image"))
        .containsOnly("a.png", "c.png");
    assertThat(call.err()).contains("b.jpg was left out");
  }

  @Test
  void anExcludedLaneKeepsItsRowAndLeavesTheCurveAlone() throws IOException {
    Files.writeString(
        folder.resolve("excluded.csv"),
        SHEET.replaceFirst("\n", ",reason\n").replace("standard,2,6", "rejected,20,0,smeared"));
    Call call = call("Quantify Plate", RUN + "image=@plate.png samples=@excluded.csv");
    assertThat(call.number("Found", "S3", "CPM")).isBetween(1.96, 2.04);
    assertThat(call.text("Role", "S3", "CPM")).isEqualTo("excluded");
    assertThat(call.text("Reason", "S3", "CPM")).isEqualTo("smeared");
    assertThat(call.err()).contains("is excluded (smeared)").doesNotContain("should hold none");
  }

  @Test
  void aMistypedStandardIsWarnedOf() {
    String options = RUN + "image=@plate.png model=michaelis-menten samples=@";
    assertThat(call("Quantify Plate", options + "mistyped.csv").err())
        .contains("The standard \"S3\" disagrees with the others: its band of CPM");
    assertThat(call("Quantify Plate", options + "sheet.csv").err()).doesNotContain("disagree");
  }

  @Test
  void millimetresFromTheEdgeOfAPictureAreCalledSo() throws IOException {
    ImageIO.write(photo.getSubimage(40, 40, 304, 384), "png", folder.resolve("inner.png").toFile());
    String options = "origin=10mm front=80mm plateheight=100 image=@";
    assertThat(call("Analyze Plate", options + "inner.png").err()).contains("picture's edges");
    assertThat(call("Analyze Plate", options + "plate.png").err())
        .doesNotContain("picture's edges");
  }

  @Test
  void tracesGiveBandsAndAmounts() throws IOException {
    double[] cpm = {0.5, 1, 2, 3, 4, 2.4, 0};
    StringBuilder table = new StringBuilder("Distance (mm),S1,S2,S3,S4,S5,syrup,empty\n");
    for (int i = 0; i < 400; i++) {
      table.append(i / 4.0);
      for (double amount : cpm) {
        table.append(',').append(9 + 100 * amount * Math.exp(-Math.pow(i / 4.0 - 35.9, 2) / 4));
      }
      table.append('\n');
    }
    Files.writeString(folder.resolve("traces.csv"), table);
    Files.writeString(
        folder.resolve("named.csv"),
        "sample,role,CPM\nS1,standard,0.5\nS3,standard,2\nS5,standard,4\n");
    String options = "traces=@traces.csv origin=10 front=80mm samples=@named.csv ";
    Call bands = call("Analyze Densitogram", options);
    assertThat(bands.number("Area", "S2"))
        .isCloseTo(200 * Math.sqrt(Math.PI) / 70, withinPercentage(0.5));
    assertThat(bands.number("Rf", "S2")).isCloseTo(0.37, within(5e-4));
    assertThat(bands.text("Flags", "empty")).isEqualTo("not-found");
    assertThat(call("Analyze Densitogram", options + "table=Results").number("Found", "syrup"))
        .isCloseTo(2.4, withinPercentage(0.2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          image=@plate.png origin=112 front=392 | front must lie well above the origin
          image=@plate.png origin=900 | origin lies off the plate
          image=@plate.png origin=8mm | platewidth=100
          image=@plate.png origin=low | cannot read "low"
          image=@plate.png tracks=900,392,900,112,20 | lies outside the plate
          image=@plate.png first=15 spacing=10 lanes=9 platewidth=80 | Lane 8 at x
          image=@plate.png corners=900,900,999,900,999,999,900,999 | the plate lies outside
          image=@plate.png lanes=0 | from 1 to 100
          image=@plate.png lanes=100 | 100 lanes
          image=@plate.png bands=CPM:37 | between 0 and 1
          image=@plate.png limits=9:100-120 | there is no lane 9
          image=@cut.jpg | cut short
          image=@cut.png | cut short
          image=@cut.tif | cut short
          image=@sheet.csv | is no JPEG
          """)
  void aBadPictureOrLayoutIsNamed(String options, String message) {
    assertRefused(call("Analyze Plate", options), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          samples=@sheet.csv | main bands of plate.png are at Rf 0.37, 0.78
          samples=@sheet.csv bands=CPM:0.55 | no band was found for CPM
          samples=@sheet.csv bands=PAR:0.37 | no component "PAR"
          samples=@three.csv bands=CPM:0.37 model=quadratic | Too few levels
          samples=@seven.csv bands=CPM:0.37 | has lanes 1 to 6
          samples=@twice.csv bands=CPM:0.37 | both "syrup" and "other"
          samples=@falling.csv bands=CPM:0.37 | does not rise
          samples=@unmarked.csv bands=CPM:0.37 | give their lanes the role standard
          """)
  void aSheetThatDoesNotFitIsNamed(String options, String message) {
    assertRefused(
        call("Quantify Plate", "image=@plate.png origin=392 front=112 " + options), message);
  }

  private static void assertRefused(Call call, String message) {
    assertThat(call.err()).contains(message);
    assertThat(call.exit()).isEqualTo(1);
    assertThat(call.out()).isEmpty();
  }
}
