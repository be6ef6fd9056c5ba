package org.assayj.plugin.plates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.FloatProcessor;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import javax.imageio.ImageIO;
import org.assayj.SharedData;
import org.assayj.example.SimulatedPlate;
import org.assayj.example.SimulatedScan;
import org.assayj.imaging.ConcentrationMapsTest;
import org.assayj.io.method.MethodFiles;
import org.assayj.plugin.Call;
import org.assayj.plugin.Launch;
import org.assayj.plugin.Main;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Resolve Spectral Image as from the shell, and its maps on through Quantify Plate. */
@Tag("slow")
class SpectralImageTest {
  @TempDir static Path common;
  @TempDir Path folder;
  private static Path sheet;
  private static Path scan;
  private static Path method;
  private static Call resolved;

  @BeforeAll
  static void resolveThePlate() throws IOException {
    sheet = Scans.sheet(common);
    scan = Scans.save(Scans.stack(Scans.plate()), common.resolve("scan.tif"));
    resolved = resolve(scan, Scans.RUN, "samples=" + sheet, "output=" + common.resolve("maps"));
    method = common.resolve("method.json");
    Files.write(
        method,
        MethodFiles.bytes(
            ConcentrationMapsTest.calibrate("Classical Least Squares", 2), List.of()));
  }

  @AfterAll
  static void closeTheBandSpectra() {
    Call.startAfresh();
  }

  /** The first text holds options that are parted by spaces. */
  private static Call call(String label, Path image, String options, String... more) {
    List<String> arguments = new ArrayList<>(List.of(label, "image=" + image));
    arguments.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ")));
    arguments.addAll(List.of(more));
    return Call.of(arguments.toArray(String[]::new));
  }

  private static Call resolve(Path image, String options, String... more) {
    return call("Resolve Spectral Image", image, options, more);
  }

  private static void assertRefused(Call call, String... words) {
    assertThat(call.exit()).as(call.err()).isEqualTo(1);
    assertThat(call.err()).contains(words);
  }

  private static double[] recoveries(Path map, Path samples, String options) {
    return call("Quantify Plate", map, options, "samples=" + samples).rows().stream()
        .filter(row -> row.get("Role").equals("validation"))
        .mapToDouble(row -> Double.parseDouble(row.get("Recovery %")))
        .toArray();
  }

  private static void assertBothWithinTwoPercent(Path maps, String layout) {
    for (String drug : List.of("paracetamol", "caffeine")) {
      assertThat(
              recoveries(
                  maps.resolve(drug + "-map.tif"), sheet, layout + " bands=" + drug + ":0.5"))
          .containsExactly(new double[] {100, 100, 100}, within(2.0));
    }
  }

  @Test
  void twoDrugsInOneBandComeBackWithinTwoPercent() {
    assertThat(resolved.err())
        .contains("taken as intensity", "as absorbance")
        .doesNotContain("depart", "unexplained", "clipped");
    // The plate is 292 pixels high, so these hold only if the maps remember its corners.
    assertBothWithinTwoPercent(common.resolve("maps"), "plateheight=146 origin=18mm front=128mm");
    // A map is in µg per pixel, so over the whole plate it adds up to all that was applied.
    double pixels = 550 * 320 * (1 - resolved.number("No value %", "caffeine") / 100);
    assertThat(resolved.number("Mean", "caffeine") * pixels)
        .isCloseTo(Arrays.stream(Scans.CAFFEINE).sum(), within(0.4));
  }

  @Test
  void aScatteringLayerNeedsKubelkaMunk() {
    Path layer = Scans.save(Scans.stack(Scans.plate().scattering()), folder.resolve("km.tif"));
    Call straight = resolve(layer, Scans.RUN, "samples=" + sheet, "output=" + folder);
    assertThat(straight.err()).contains("as kubelka-munk").doesNotContain("depart");
    assertBothWithinTwoPercent(folder, Scans.RUN);
    assertThat(resolve(layer, Scans.RUN + " signal=absorbance", "samples=" + sheet).err())
        .contains("depart by");
  }

  @Test
  void anyMethodCanBeCalibratedOnTheBandsAndApplied() {
    Path saved = folder.resolve("bands.json");
    Call.of(
            "Simultaneous Equations",
            "spectra=" + common.resolve("maps/band-spectra.csv"),
            "samples=" + common.resolve("maps/band-samples.csv"),
            "wavelengths=244,272",
            "save=" + saved)
        .rows();
    Call applied = resolve(scan, "pixels=intensity", "method=" + saved, "output=" + folder);
    assertThat(applied.text("Method", "caffeine")).isEqualTo("Simultaneous Equations");
    assertBothWithinTwoPercent(folder, Scans.RUN);
  }

  @Test
  void aMapIsNotQuantifiedUnderTheOtherDrugsName() {
    assertRefused(
        call(
            "Quantify Plate",
            common.resolve("maps/caffeine-map.tif"),
            Scans.RUN + " bands=paracetamol:0.5",
            "samples=" + sheet),
        "does not show paracetamol");
  }

  @Test
  void aMapKnowsWhichOfTheSheetsDrugsItsOneBandIs() {
    assertThat(recoveries(common.resolve("maps/caffeine-map.tif"), sheet, Scans.RUN))
        .containsExactly(new double[] {100, 100, 100}, within(2.0));
  }

  @Test
  void aSubstanceWithoutAStandardFlagsItsLane() throws IOException {
    SimulatedScan tainted =
        new SimulatedScan(new double[] {1, 3, 5, 4, 4}, new double[] {0, 0, 0, 0, 0.4});
    Path plate = Scans.save(Scans.stack(tainted), folder.resolve("tainted.tif"));
    Path levels =
        Files.writeString(
            folder.resolve("p.csv"),
            "lane,sample,role,P\n1,a,standard,1\n2,b,standard,3\n3,c,standard,5\n");
    resolve(plate, Scans.RUN, "samples=" + levels, "output=" + folder).rows();
    assertThat(
            call("Quantify Plate", folder.resolve("p-map.tif"), Scans.RUN, "samples=" + levels)
                .rows())
        .extracting(row -> row.get("Flags"))
        .containsExactly("", "", "", "", "unexplained");
  }

  @Test
  void aMapOfVersionOneKeepsItsEmptyLaneAndItsSubstance() {
    Path map = Path.of("src/test/resources/formats/map-1.tif");
    Call bands = call("Analyze Plate", map, "origin=90 front=17");
    assertThat(bands.rows())
        .extracting(row -> row.get("Flags"))
        .containsExactly("not-found", "", "");
    assertThat(bands.err()).contains("lanes are those of the spectral image");
    assertRefused(call("Analyze Plate", map, "bands=caffeine:0.5"), "does not show caffeine");
  }

  @Test
  void identityAndPurity() throws IOException {
    SimulatedScan near =
        new SimulatedScan(new double[] {4, 0, 3, 4}, new double[] {0, 4, 3, 0.5}).caffeineAt(0.52);
    Path plate = Scans.save(Scans.stack(near), folder.resolve("near.tif"));
    Path pure =
        Files.writeString(
            folder.resolve("pure.csv"),
            "lane,sample,role,P,C\n1,a,standard,4,0\n2,b,standard,0,4\n");
    List<Map<String, String>> bands =
        resolve(plate, Scans.RUN + " table=Identity", "samples=" + pure).rows();
    assertThat(bands).extracting(row -> row.get("Standard")).containsExactly("P", "C", "P", "P");
    assertThat(bands)
        .extracting(row -> row.get("Flags"))
        .containsExactly("", "", "no-match;mixed;impure", "mixed;impure");
    assertThat(
            Call.of("Export Spectra", "spectra=Band spectra", "save=" + folder.resolve("b.csv"))
                .exit())
        .isZero();

    Call library =
        resolve(plate, Scans.RUN, "standards=" + common.resolve("maps/band-spectra.csv"));
    assertThat(library.rows().get(1).get("Standard")).startsWith("Lane 6");
    assertThat(library.err()).contains("No maps were made");
  }

  @Test
  void standardsThatCannotPartTheDrugsAreRefused() throws IOException {
    assertRefused(resolve(scan, Scans.RUN + " bands=A:0.5,B:0.5"), "ratio differs");
    Path alike =
        Files.writeString(
            folder.resolve("s.csv"), "lane,sample,role,P,C\n2,a,standard,4,0\n4,b,standard,0,4\n");
    assertRefused(resolve(scan, Scans.RUN, "samples=" + alike), "too alike");
    assertRefused(resolve(scan, Scans.RUN + " bands=A:0.5,B:0.8"), "usable band of B", "Rf 0.50");
  }

  /** A spot with 7 of A and 3 of B on nothing, each absorbance passed through a function. */
  private static ImagePlus spot(int size, boolean labelled, DoubleUnaryOperator stored) {
    ImageStack stack = new ImageStack(size, size);
    for (double nm : ConcentrationMapsTest.NM) {
      FloatProcessor slice = new FloatProcessor(size, size);
      slice.set(stored.applyAsDouble(0));
      slice.setRoi(size / 2 - 4, size / 2 - 2, 8, 4);
      slice.setValue(
          stored.applyAsDouble(
              7 * ConcentrationMapsTest.unit(0, nm) + 3 * ConcentrationMapsTest.unit(1, nm)));
      slice.fill();
      stack.addSlice(labelled ? "λ=" + nm : "img_" + (int) nm, slice);
    }
    return new ImagePlus("spot", stack);
  }

  private Call apply(ImagePlus stack, String options, String... more) {
    List<String> all = new ArrayList<>(List.of(more));
    all.add("method=" + method);
    return resolve(
        Scans.save(stack, folder.resolve("spot.tif")), options, all.toArray(String[]::new));
  }

  private static void assertSpot(Call call) {
    assertThat(call.number("Highest", "A map")).isCloseTo(7, within(0.01));
    assertThat(call.number("Highest", "B map")).isCloseTo(3, within(0.01));
  }

  @Test
  void wavelengthsComeFromLabelsCalibrationOrTheOption() throws IOException {
    assertSpot(apply(spot(8, true, a -> a), ""));
    ImagePlus bare = spot(40, false, a -> a);
    assertRefused(apply(bare, ""), "has no wavelengths", "wavelengths=");
    assertRefused(apply(bare, "wavelengths=220,230"), "2 are given", "has 51");
    assertRefused(apply(bare, "wavelengths=240-290"), "too few wavelengths");
    assertSpot(apply(bare, "wavelengths=220-320"));
    bare.getCalibration().setUnit("mm");
    bare.getCalibration().setZUnit("nm");
    bare.getCalibration().pixelDepth = 2;
    assertRefused(apply(bare, ""), "has no wavelengths");
    bare.getCalibration().zOrigin = -110;
    assertSpot(apply(bare, ""));

    ImagePlus channels = spot(40, true, a -> a);
    channels.setDimensions(51, 1, 1);
    assertSpot(apply(channels, ""));
    Path files = Files.createDirectory(folder.resolve("files"));
    for (int s = 0; s < 51; s++) {
      Scans.save(
          new ImagePlus("", channels.getStack().getProcessor(s + 1)),
          files.resolve("p1_" + (220 + 2 * s) + "nm.tif"));
    }
    assertSpot(resolve(files, "", "method=" + method));
    assertRefused(
        resolve(files.resolve("p1_220nm.tif"), "", "method=" + method), "too few wavelengths");
  }

  @Test
  void absorbanceAndIntensityAreNeverConfused() {
    ImagePlus absorbance = spot(60, true, a -> a);
    assertThat(apply(absorbance, "").err()).contains("taken as absorbance");
    assertThat(apply(absorbance, "pixels=absorbance").err()).doesNotContain("Warning");
    assertRefused(apply(absorbance, "pixels=intensity"), "no light for bands to absorb");

    ImagePlus counts = spot(60, true, a -> 4000 * Math.pow(10, -a));
    assertSpot(apply(counts, ""));
    assertRefused(apply(counts, "pixels=absorbance"), "no absorbances");
    assertRefused(apply(counts, "pixels=fluorescence"), "reads absorbance");
    Path white = Scans.save(spot(60, true, a -> 4000), folder.resolve("white.tif"));
    assertSpot(apply(counts, "", "blank=" + white));

    ImagePlus reflectance = spot(60, true, a -> 0.9 * Math.pow(10, -a));
    assertRefused(apply(reflectance, ""), "cannot tell");
    assertSpot(apply(reflectance, "pixels=intensity"));
    assertThat(apply(reflectance, "pixels=absorbance").err()).contains("speaks against");
    assertRefused(apply(reflectance, "pixels=intensity", "blank=" + white), "in the same way");
    assertRefused(apply(spot(60, true, a -> 1000 * a), ""), "cannot tell");
  }

  @Test
  void clippedCountsOfATwelveBitCameraGiveNoNumber() {
    ImageStack counts = spot(60, true, a -> 4000 * Math.pow(10, -a)).getStack();
    ImageStack camera = new ImageStack(60, 60);
    for (int s = 1; s <= counts.getSize(); s++) {
      camera.addSlice(counts.getSliceLabel(s), counts.getProcessor(s).convertToShort(false));
    }

    Arrays.fill((short[]) camera.getPixels(9), 600, 636, (short) 4095);
    Call call = apply(new ImagePlus("camera", camera), "");
    assertSpot(call);
    assertThat(call.number("No value %", "A map")).isEqualTo(1);
    assertThat(call.err()).contains("clipped");
  }

  /** This layer's absorbance bends by a few percent, and fluorescence follows the uneven light. */
  @ParameterizedTest
  @CsvSource({"UV_366, 8, fluorescence, 10", "WHITE, 35, absorbance, 3"})
  void aTiltedPhotoPartsTwoColoursInOneBand(
      SimulatedPlate.Lamp lamp, double surround, String signal, double percent) throws IOException {
    SimulatedPlate plate =
        new SimulatedPlate()
            .lamp(lamp)
            .surround(surround)
            .tilt(2)
            .pixelsPerMm(3)
            .bandLength(6)
            .noise(0.5, 1)
            .substance(0.5, 0.06, new Color(230, 90, 20), Scans.PARACETAMOL)
            .substance(0.5, 0.06, new Color(20, 110, 230), Scans.CAFFEINE);
    Path photo = folder.resolve("photo.png");
    ImageIO.write(plate.picture(), "png", photo.toFile());
    String layout = "origin=" + plate.place(5, 0).getY() + " front=" + plate.place(5, 1).getY();
    Call call = resolve(photo, layout, "samples=" + sheet, "output=" + folder);
    assertThat(call.err())
        .contains("red, green and blue, as " + signal)
        .doesNotContain("unexplained", "clipped");
    for (String drug : List.of("paracetamol", "caffeine")) {
      double[] found =
          recoveries(folder.resolve(drug + "-map.tif"), sheet, layout + " bands=" + drug + ":0.5");
      assertThat(found).containsExactly(new double[] {100, 100, 100}, within(percent));
    }
  }

  @Test
  void aStackLargerThanTheHeapGoesSliceBySlice() throws IOException, InterruptedException {
    Path large = Scans.save(spot(720, true, a -> a), folder.resolve("large.tif"));
    assertThat(Files.size(large)).isGreaterThan(100L << 20);
    Launch launch =
        Launch.java(
            folder,
            "-Xmx48m",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "Resolve Spectral Image",
            "image=" + large,
            "method=" + method,
            "output=maps");
    assertSpot(new Call(launch.exit(), launch.out(), launch.err()));
    assertThat(
            IJ.openImage(folder.resolve("maps/a-map.tif").toString()).getProcessor().getf(360, 360))
        .isCloseTo(7f, within(0.01f));
  }

  @Test
  void theBlueAndOrangeDyesPartByColour() throws IOException {
    Path photo = SharedData.path("plates/quantlc/quantlc_v0_T_auto.png");
    double[] applied = {0.5, 1, 1.5, 2, 2.5, 2, 2, 2};
    StringBuilder text = new StringBuilder("lane,sample,role,blue,orange\n");
    for (int i = 0; i < 8; i++) {
      text.append(
          "%d,L%d,%s,%s,%s\n"
              .formatted(i + 1, i + 1, i < 5 ? "standard" : "validation", applied[i], applied[i]));
    }
    Path dyes = Files.writeString(folder.resolve("dyes.csv"), text);
    String run = "origin=923 front=397 bands=";
    resolve(photo, run + "blue:0.22,orange:0.165", "samples=" + dyes, "output=" + folder).rows();
    // The bands' listed places.
    int[][] y = {
      {806, 807, 808, 808, 808, 808, 807, 804}, {833, 835, 836, 837, 837, 837, 836, 833}
    };
    String[] names = {"blue:0.22", "orange:0.165"};
    for (int dye = 0; dye < 2; dye++) {
      Path file = folder.resolve(names[dye].split(":")[0] + "-map.tif");
      ImagePlus map = IJ.openImage(file.toString());
      double[] crossTalk = new double[8];
      for (int lane = 0; lane < 8; lane++) {
        double layer = level(map, lane, 775);
        crossTalk[lane] =
            100
                * (level(map, lane, y[1 - dye][lane]) - layer)
                / (level(map, lane, y[dye][lane]) - layer);
      }
      double[] found = recoveries(file, dyes, run + names[dye]);

      assertThat(crossTalk).containsExactly(new double[8], within(3.5));
      assertThat(found).containsExactly(new double[] {100, 100, 100}, within(4.0));
    }
  }

  private static double level(ImagePlus map, int lane, int y) {
    map.setRoi(132 + (int) (99.2 * lane), y - 2, 40, 5);
    return map.getStatistics().mean;
  }
}
