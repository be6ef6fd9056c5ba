package org.assayj.plate;

import static org.assertj.core.api.Assertions.assertThat;

import ij.io.Opener;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.imglib2.img.array.ArrayImgs;
import org.assayj.SharedData;
import org.assayj.Warnings;
import org.assayj.plate.amounts.Quantification;
import org.assayj.plate.bands.Band;
import org.assayj.plate.bands.BandName;
import org.assayj.plate.bands.BandSettings;
import org.assayj.plate.bands.Lane;
import org.assayj.stats.Recovery;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The defaults against the truth listed for eleven real plates. */
@Tag("slow")
class RealPlatesTest {
  private static final List<Plate> PLATES = new ArrayList<>();

  private record Plate(Map<String, String> truth, ImageProcessor photo, PlateAnalysis given) {
    boolean is(String folder) {
      return truth.get("file").contains(folder);
    }

    double rf(double y) {
      return rfOf(truth, y);
    }
  }

  @BeforeAll
  static void analyzeWithCountOriginAndFront() {
    for (Map<String, String> truth : SharedData.rows("plates/truth.tsv")) {
      ImageProcessor photo =
          new Opener()
              .openImage(SharedData.path("plates/" + truth.get("file")).toString())
              .getProcessor()
              .convertToRGB();
      PlateSettings settings = new PlateSettings().lanes(Integer.parseInt(truth.get("n_lanes")));
      BandSettings bands = new BandSettings();
      if (!truth.get("origin_y").isEmpty() && !truth.get("front_y").isEmpty()) {
        settings.origin(Position.parse("origin", truth.get("origin_y")));
        settings.front(Position.parse("front", truth.get("front_y")));
        bandsOf(truth)
            .forEach((name, y) -> bands.names(List.of(new BandName(name, rfOf(truth, y[4])))));
      }
      PLATES.add(new Plate(truth, photo, analyze(photo, settings, bands)));
    }
  }

  @AfterAll
  static void freeThePhotos() {
    PLATES.clear();
  }

  private static PlateAnalysis analyze(
      ImageProcessor photo, PlateSettings settings, BandSettings bands) {
    var pixels = ArrayImgs.argbs((int[]) photo.getPixels(), photo.getWidth(), photo.getHeight());
    return PlateAnalysis.of(PlateImage.ofRgb("plate", pixels), settings, bands, new Warnings());
  }

  private static double[] numbers(String list) {
    return Arrays.stream(list.split(",", -1))
        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
        .toArray();
  }

  private static double rfOf(Map<String, String> truth, double y) {
    double origin = numbers(truth.get("origin_y"))[0];
    return (origin - y) / (origin - numbers(truth.get("front_y"))[0]);
  }

  private static Map<String, double[]> bandsOf(Map<String, String> truth) {
    Map<String, double[]> bands = new LinkedHashMap<>();
    for (String band : truth.get("band_y").split(";")) {
      if (!band.isEmpty()) {
        bands.put(band.split(":")[0], numbers(band.split(":")[1]));
      }
    }
    return bands;
  }

  /**
   * Whether all lanes lie within a quarter of their spacing, in a photo scaled and maybe mirrored.
   */
  private static boolean lanesAreRight(
      Plate plate, PlateAnalysis found, double scale, boolean mirrored) {
    double[] x = numbers(plate.truth.get("lane_x"));
    double y =
        plate.is("phone") ? 2880 : (found.origin().y1() + found.origin().y2()) / 2 / scale - 50;
    boolean right = found.tracks().size() == x.length;
    for (int i = 0; right && i < x.length; i++) {
      double at = found.tracks().get(mirrored ? x.length - 1 - i : i).xAt(y * scale) / scale;
      double miss = (mirrored ? plate.photo.getWidth() - at : at) - x[i];
      right = Math.abs(miss) < (x[x.length - 1] - x[0]) / (x.length - 1) / 4;
    }
    return right;
  }

  @Test
  void givenTheCountEveryLaneIsFound() {
    assertThat(PLATES).hasSize(11).allMatch(plate -> lanesAreRight(plate, plate.given, 1, false));
    assertThat(PLATES)
        .allMatch(
            p ->
                (p.given.signal() == Signal.FLUORESCENCE)
                    == p.truth.get("mode").startsWith("fluor"));
  }

  @Test
  void withoutSettingsEveryLaneIsFound() {
    for (Plate plate : PLATES) {
      ImageProcessor small = plate.photo.bin(2);
      small.flipHorizontal();
      PlateAnalysis plain = analyze(plate.photo, new PlateSettings(), new BandSettings());
      PlateAnalysis mirrored = analyze(small, new PlateSettings(), new BandSettings());

      assertThat(lanesAreRight(plate, plain, 1, false)).as(plate.truth.get("file")).isTrue();
      assertThat(lanesAreRight(plate, mirrored, 0.5, true)).as(plate.truth.get("file")).isTrue();
    }
  }

  @Test
  void theListedBandsAreFoundAtTheirRf() {
    List<Double> misses = new ArrayList<>();
    List<Double> rfMisses = new ArrayList<>();
    for (Plate plate : PLATES) {
      for (double[] listed : bandsOf(plate.truth).values()) {
        for (int lane = plate.is("vanillin") ? 2 : 0; lane < listed.length; lane++) {
          double y = listed[lane];
          if (!Double.isNaN(y)) {
            Band nearest =
                plate.given.chromatogram().lanes().get(lane).bands().stream()
                    .min(Comparator.comparingDouble(band -> Math.abs(band.y() - y)))
                    .orElseThrow();
            misses.add(Math.abs(nearest.y() - y));
            rfMisses.add(Math.abs(nearest.rf() - plate.rf(y)));
          }
        }
      }
    }
    rfMisses.removeIf(miss -> miss.isNaN());
    assertThat(misses).hasSize(114).allMatch(miss -> miss <= 6);
    // The truth has one y for a pencil line that slopes, and the middle of lopsided spots.
    assertThat(rfMisses).hasSize(108).allMatch(miss -> miss < 0.015);
    // An Rf is reported to two decimals, and no more may miss the last of them than in release
    // 1.0.0.
    assertThat(rfMisses.stream().filter(miss -> miss > 0.01)).hasSizeLessThan(4);
  }

  private static Quantification quantify(Plate plate, int standards) {
    Map<String, double[]> amounts = new HashMap<>();
    double[] series = Arrays.copyOf(numbers(plate.truth.get("amounts")), 8);
    bandsOf(plate.truth).keySet().forEach(name -> amounts.put(name, series));
    return Photos.quantify(plate.given, standards, amounts);
  }

  @Test
  void theDyeReplicatesComeBack() {
    Quantification amounts = quantify(PLATES.get(0), 5);
    List<Recovery> dyes =
        amounts.calibrations().stream()
            .map(
                dye ->
                    Result.recoveryOf(
                        amounts.results().stream()
                            .filter(
                                r ->
                                    r.component().equals(dye.component())
                                        && r.sample().role() == Role.VALIDATION)
                            .toList()))
            .toList();
    assertThat(dyes).hasSize(6).allMatch(dye -> dye.count() == 3);
    // The bias must be under that of a plain integration in Kubelka-Munk, with lanes and bands
    // given. The RSD must be under that of quanTLC's own results, whose bias is 3.7 %.
    assertThat(dyes.stream().mapToDouble(dye -> Math.abs(dye.mean().orElseThrow() - 100)).sum() / 6)
        .isLessThan(3.0);
    assertThat(dyes.stream().mapToDouble(dye -> dye.rsd().orElseThrow()).sum() / 6).isLessThan(1.3);
  }

  @Test
  void noSoundStandardIsBlamed() {
    for (Plate plate : PLATES) {
      if (plate == PLATES.get(0) || plate.is("vanillin")) {
        assertThat(quantify(plate, plate.is("vanillin") ? 8 : 5).results())
            .noneMatch(result -> result.flags().contains(Flag.OUTLIER));
      }
    }
  }

  @Test
  void aMistypedTopStandardOfTheDyesIsNamedAndNoOther() {
    Map<String, double[]> amounts = new HashMap<>();
    bandsOf(PLATES.get(0).truth)
        .keySet()
        .forEach(name -> amounts.put(name, new double[] {0.5, 1, 1.5, 2, 3.33, 2, 2, 2}));
    Warnings warnings = new Warnings();
    assertThat(Photos.quantify(PLATES.get(0).given, 5, amounts, warnings).results())
        .filteredOn(result -> result.flags().contains(Flag.OUTLIER))
        .extracting(result -> result.sample().details().get("lane"))
        .containsOnly("5");
    assertThat(warnings.list()).anyMatch(text -> text.contains("in lane 5 suggests 2.5"));
  }

  @Test
  void theVanillinStandardsReadBackWithinSixPercent() {
    double[] errors =
        PLATES.stream()
            .filter(plate -> plate.is("vanillin"))
            .flatMap(plate -> quantify(plate, 8).results().stream())
            .filter(result -> result.sample().role() == Role.STANDARD)
            .mapToDouble(result -> Math.abs(result.recovery().orElse(0) - 100))
            .toArray();
    assertThat(errors).hasSize(80);
    // Choosing for each band must clearly beat the best single signal and curve, which gives 7.7 %.
    assertThat(Arrays.stream(errors).average().orElseThrow()).isLessThan(6);
  }

  @Test
  void theBrightestBandsOfACrowdedPlateAreReported() {
    List<Lane> lanes =
        PLATES.stream()
            .filter(plate -> plate.is("demopicture.JPG"))
            .findFirst()
            .orElseThrow()
            .given
            .chromatogram()
            .lanes();
    // Every lane has a white band near y = 608, and three of them a plain orange one near 778.
    assertThat(lanes)
        .hasSize(20)
        .allMatch(lane -> lane.bands().stream().anyMatch(band -> Math.abs(band.y() - 612) < 18));
    assertThat(List.of(lanes.get(3), lanes.get(14), lanes.get(19)))
        .allMatch(lane -> lane.bands().stream().anyMatch(band -> Math.abs(band.y() - 778) < 12));
  }
}
