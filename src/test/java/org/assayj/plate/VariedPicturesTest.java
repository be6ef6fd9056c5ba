package org.assayj.plate;

import static org.assertj.core.api.Assertions.assertThat;

import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.assayj.SharedData;
import org.assayj.Warnings;
import org.assayj.plate.bands.Band;
import org.assayj.stats.Vectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The defaults on twenty pictures of many kinds, against what an analyst needs of them. */
@Tag("slow")
class VariedPicturesTest {
  private record Case(
      Map<String, String> truth,
      Labelled labels,
      Optional<PlateAnalysis> found,
      Warnings warnings) {
    PlateAnalysis plate() {
      return found.orElseThrow();
    }

    OptionalDouble level(String column) {
      return truth.get(column).isEmpty()
          ? OptionalDouble.empty()
          : OptionalDouble.of(Double.parseDouble(truth.get(column)));
    }
  }

  private static final List<Case> CASES = new ArrayList<>();

  @BeforeAll
  static void analyze() {
    for (Map<String, String> truth : SharedData.rows("varied-plates/truth.tsv")) {
      Labelled labels = Labelled.of(truth);
      Warnings warnings = new Warnings();
      CASES.add(new Case(truth, labels, Labelled.analyze(labels.picture(), warnings), warnings));
    }
  }

  @AfterAll
  static void freeThePictures() {
    CASES.clear();
  }

  private static List<Case> with(String... outcomes) {
    return CASES.stream()
        .filter(one -> List.of(outcomes).contains(one.truth.get("outcome")))
        .toList();
  }

  private static Case named(String file) {
    return CASES.stream().filter(one -> one.labels.name().equals(file)).findFirst().orElseThrow();
  }

  @Test
  void lanesAreRightOrSaidToBeUncertain() {
    List<Case> wrong =
        with("lanes").stream().filter(one -> !one.labels.lanesAreRight(one.plate())).toList();
    assertThat(with("lanes")).hasSize(15);
    assertThat(wrong).hasSizeLessThan(2).allMatch(one -> Labelled.isDoubted(one.plate()));
    assertThat(with("lanes"))
        .filteredOn(one -> !wrong.contains(one) && Labelled.isDoubted(one.plate()))
        .hasSizeLessThan(4);
  }

  @Test
  void aBlankHasNoBands() {
    assertThat(with("no lanes")).hasSize(2).allMatch(one -> one.found.isEmpty());
  }

  @Test
  void aPlateOnItsSideAndSeveralPlatesAreDoubtedWithAdvice() {
    assertThat(with("doubt")).hasSize(2).allMatch(one -> Labelled.isDoubted(one.plate()));
    assertThat(named("254-sideways.jpg").warnings.list())
        .anyMatch(text -> text.contains("on its side. Turn it"));
    assertThat(named("254-several-plates.jpg").warnings.list())
        .anyMatch(text -> text.contains("several plates") && text.contains("Crop"));
  }

  @Test
  void clearBandsAreFoundOnceAndFewLieOutsideTheRun() {
    List<Integer> matches = new ArrayList<>();
    int reported = 0;
    int misplaced = 0;
    for (Case one : with("lanes", "bands only")) {
      List<Band> others = new ArrayList<>(Labelled.bandsOf(one.plate()));
      reported += others.size();
      for (Point2D band : one.labels.bands()) {
        List<Band> near = one.labels.near(one.plate(), band.getX(), band.getY(), 1);
        matches.add(near.size());
        others.removeAll(near);
      }
      misplaced += (int) others.stream().filter(band -> isMisplaced(one, band)).count();
    }
    assertThat(matches).hasSize(339);
    assertThat(matches).filteredOn(count -> count == 0).hasSizeLessThanOrEqualTo(339 * 5 / 100);
    assertThat(matches).filteredOn(count -> count > 1).hasSizeLessThanOrEqualTo(339 * 3 / 100);
    assertThat(misplaced).isLessThanOrEqualTo(reported * 2 / 100);
  }

  private static boolean isMisplaced(Case one, Band band) {
    Labelled labels = one.labels;
    return Arrays.stream(labels.lanes())
            .allMatch(x -> Math.abs(x - band.x().orElseThrow()) > 0.45 * labels.spacing())
        || band.y() > one.level("origin_y").orElse(Double.NaN) + 2 * labels.tolerance()
        || band.y() < one.level("front_y").orElse(Double.NaN) + labels.tolerance() / 2;
  }

  @Test
  void theOriginIsGuessedOnThreePlatesInFour() {
    assertThat(with("lanes", "bands only"))
        .hasSize(16)
        .filteredOn(
            one ->
                Math.abs(
                        (one.plate().origin().y1() + one.plate().origin().y2()) / 2
                            - one.level("origin_y").orElseThrow())
                    <= one.labels.tolerance())
        .hasSizeGreaterThanOrEqualTo(12);
  }

  @Test
  void areasHoldStillWhenAPictureIsMirroredOrShrunk() {
    List<Double> moves = new ArrayList<>();
    for (String file :
        List.of("254-bands.jpg", "stained-herbal.jpg", "vanillin-series-faint.jpg")) {
      Case one = named(file);
      ImageProcessor mirrored = new ColorProcessor(one.labels.picture()).duplicate();
      mirrored.flipHorizontal();
      addMoves(one, mirrored, x -> mirrored.getWidth() - x, 1, moves);
      ImageProcessor whole = new ColorProcessor(one.labels.picture());
      whole.setInterpolationMethod(ImageProcessor.BICUBIC);
      addMoves(
          one,
          whole.resize((int) (0.7 * whole.getWidth()), (int) (0.7 * whole.getHeight()), true),
          x -> 0.7 * x,
          0.7,
          moves);
    }
    assertThat(moves).hasSizeGreaterThan(130);
    assertThat(moves).filteredOn(move -> move > 0.02).hasSizeLessThanOrEqualTo(moves.size() / 10);
    assertThat(moves).filteredOn(move -> move > 0.1).hasSizeLessThanOrEqualTo(moves.size() / 50);
  }

  /** Each clear band's change in area, against that of the others in its row. */
  private static void addMoves(
      Case one, ImageProcessor copy, DoubleUnaryOperator across, double scale, List<Double> moves) {
    PlateAnalysis other = Labelled.analyze(copy.getBufferedImage(), new Warnings()).orElseThrow();
    Map<Point2D, Double> ratios = new LinkedHashMap<>();
    for (Point2D place : one.labels.bands()) {
      List<Band> before = one.labels.near(one.plate(), place.getX(), place.getY(), 1);
      List<Band> after =
          one.labels.near(other, across.applyAsDouble(place.getX()), scale * place.getY(), scale);
      if (!before.isEmpty()) {
        ratios.put(place, after.isEmpty() ? 0 : after.get(0).area() / before.get(0).area());
      }
    }
    ratios.forEach(
        (place, ratio) -> {
          double[] row =
              ratios.keySet().stream()
                  .filter(
                      beside ->
                          Math.abs(beside.getY() - place.getY()) <= 2 * one.labels.tolerance())
                  .mapToDouble(ratios::get)
                  .toArray();
          if (row.length >= 3) {
            moves.add(Math.abs(ratio / Vectors.median(row) - 1));
          }
        });
  }
}
