package org.assayj.plugin.plates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ij.ImagePlus;
import ij.ImageStack;
import ij.WindowManager;
import ij.gui.Line;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assayj.Warnings;
import org.assayj.example.SimulatedPlate;
import org.assayj.io.Csv;
import org.assayj.plate.PlateImage;
import org.assayj.plate.Segment;
import org.assayj.plate.bands.Band;
import org.assayj.plugin.Call;
import org.assayj.report.PlateOverlay;
import org.assayj.report.PlateTables;
import org.assayj.study.Flag;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lanes at x 92, 132, 172 and 212; origin at y 392, front at 112, bands at 252. */
@Tag("slow")
class CorrectionsTest {
  private final ImagePlus image =
      new ImagePlus(
          "plate",
          new SimulatedPlate()
              .substance(0.5, 0.2, Color.BLACK, 0, 1, 2, 3)
              .pixelsPerMm(4)
              .picture());

  @BeforeEach
  void open() {
    WindowManager.setTempCurrentImage(image);
  }

  @AfterEach
  void close() {
    WindowManager.setTempCurrentImage(null);
  }

  private Corrections start() {
    PlateOptions options = new PlateOptions(Map.of("origin", "392", "front", "112"));
    return new Corrections(
        options,
        options.analyze(ImagePixels.wrap(image, new Warnings()), new Warnings()),
        List.of());
  }

  private static List<Band> bands(Corrections state, int lane) {
    return state.plate.chromatogram().lanes().get(lane - 1).bands();
  }

  private static Corrections drag(Corrections state, double x, double y, int right, int down) {
    Pick pick = Pick.at(state, x, y, 4, false).orElseThrow();
    assertThat(pick.wasChanged()).isFalse();
    pick.roi.translate(right, down);
    assertThat(pick.wasChanged()).isTrue();
    return pick.changed();
  }

  @Test
  void theNumbersFollowEachCorrectionAndTheRecordedOptionsGiveThemAgain() {
    Corrections first = start();
    Corrections state = drag(first, 60, 112, 0, 70);
    assertThat(bands(state, 1).get(0).rf()).isCloseTo(140 / 210.0, within(0.005));
    state = Pick.at(state, 132, 252, 4, false).orElseThrow().removed();
    state = state.moveLimits(2, bands(state, 2).get(0), 230, 275);
    state = state.addLane(new Segment(92, 392, 92, 112, first.plate.tracks().get(0).width()));
    assertThat(state.options.text()).containsEntry("limits", "3:230-275").containsKey("drop");
    assertThat(bands(state, 1)).isEmpty();
    assertThat(bands(state, 2)).isEmpty();
    assertThat(bands(state, 3).get(0).endRf()).isCloseTo(162 / 210.0, within(0.005));
    assertThat(bands(state, 3).get(0).area() * 210)
        .isCloseTo(bands(first, 2).get(0).area() * 280, withinPercentage(3));
    state = drag(state, 212, 340, 3, 0);
    assertThat(bands(state, 4).get(0).x().orElseThrow()).isCloseTo(215, within(0.6));
    state = drag(state, 32, 32, 2, 2).removeLane(1);
    assertThat(state.options.text()).containsEntry("limits", "2:230-275").containsKey("corners");

    Stream<String> recorded = state.options.text().entrySet().stream().map(Map.Entry::toString);
    Call replay =
        Call.of(Stream.concat(Stream.of("Analyze Plate"), recorded).toArray(String[]::new));
    assertThat(replay.out()).isEqualTo(Csv.format(PlateTables.bands(state.plate.chromatogram())));
  }

  @Test
  void writingDownTheLanesThatWereFoundChangesNothing() {
    Corrections first = start();
    Corrections same = first.moveLane(1, first.plate.tracks().get(0));
    assertThat(bands(same, 3).get(0).area()).isEqualTo(bands(first, 3).get(0).area());
  }

  @Test
  void roisGiveTheLayoutAndTheOverlayKeepsThem() {
    Overlay drawn = new Overlay(new Roi(162, 100, 20, 300));
    drawn.add(new Line(40, 112, 260, 112));
    drawn.add(new Line(72, 397, 272, 387));
    image.setOverlay(drawn);
    Call call = Call.of("Analyze Plate", "rois");
    assertThat(call.rows()).hasSize(1);
    assertThat(call.number("Rf")).isCloseTo(0.5, within(0.004));
    assertThat(image.getOverlay().toArray()).contains(drawn.toArray()).anyMatch(ShownPlate::isOwn);
    assertThat(ShownPlate.options(image).orElseThrow().text())
        .containsEntry("tracks", "172,400,172,100,20");
    image.setOverlay(null);
    assertThat(ShownPlate.options(image)).isEmpty();
  }

  @Test
  void aNameGivenByHandStaysWithItsBandWhenTheFrontMoves() {
    Corrections named = start().name(Map.of(1, "2,4-D"));
    assertThat(named.options.text()).containsEntry("bands", "2,4-D:0.50");
    Corrections moved = named.set("front", "192");
    assertThat(moved.options.text()).containsEntry("bands", "2,4-D:0.70");
    assertThat(bands(moved, 1).get(0).name()).isEqualTo("2,4-D");
    assertThat(moved.name(Map.of()).options.has("bands")).isFalse();
  }

  @Test
  void aFaintBandBesideAStrongOneGetsItsOwnName() {
    image.setImage(
        new SimulatedPlate()
            .substance(0.15, 0.3, Color.BLACK, 3, 3, 3)
            .substance(0.22, 0.005, Color.BLACK, 3, 3, 3)
            .pixelsPerMm(4)
            .noise(0.5, 1)
            .picture());
    // With the front at the plate's top, the two lie less than 0.06 apart.
    Corrections named = start().set("origin", "430").set("front", "34").name(Map.of(2, "impurity"));
    assertThat(bands(named, 2)).extracting(Band::label).containsExactly("1", "impurity");
  }

  @Test
  void confirmedLinesLoseTheFlagAndKeepTheRf() {
    Corrections guessed = start().set("origin", "").set("front", "");
    Band band = bands(guessed.confirmLines(), 2).get(0);
    assertThat(bands(guessed, 2).get(0).flags()).containsExactly(Flag.RF_GUESSED);
    assertThat(band.flags()).isEmpty();
    assertThat(band.rf()).isCloseTo(bands(guessed, 2).get(0).rf(), within(5e-4));
  }

  @Test
  void theSettingsOfAPictureThatWasCroppedAreNotTakenOver() {
    ShownPlate.show(image, start());
    assertThat(ShownPlate.options(image)).isPresent();
    Overlay shown = image.getOverlay();
    image.setProcessor(image.getProcessor().resize(150, 200));
    image.setOverlay(shown);
    assertThat(ShownPlate.options(image)).isEmpty();
  }

  @Test
  void longNamesAreNotPrintedOverEachOther() {
    String name = "chlorpheniramine maleate";
    List<PlateOverlay.Label> labels =
        new PlateOverlay(start().name(Map.of(1, name)).plate).labels();
    assertThat(labels).extracting(label -> label.text).contains(name, "origin", "front", "1", "3");
    for (PlateOverlay.Label label : labels) {
      assertThat(labels).filteredOn(other -> other.room.intersects(label.room)).hasSize(1);
    }
  }

  @Test
  void aFlaggedBandIsMarkedByMoreThanItsColour() {
    Corrections cut = start().setLimits(2, 246, 275);
    assertThat(new PlateOverlay(cut.plate).labels())
        .extracting(label -> label.text)
        .containsOnlyOnce("1!");
  }

  @ParameterizedTest
  @CsvSource({"230, 275, false", "246, 275, true", "230, 258, true", "246, 258, true"})
  void aLimitOnThePeaksFlankIsFlagged(double top, double bottom, boolean flagged) {
    Band band = bands(start().setLimits(2, top, bottom), 2).get(0);
    assertThat(band.flags().contains(Flag.UNRESOLVED)).isEqualTo(flagged);
    assertThat(band.area() < 0.95 * bands(start(), 2).get(0).area()).isEqualTo(flagged);
  }

  @Test
  void aWarningAboutThePictureOutlastsACorrection() {
    ImageStack stack = image.getStack();
    stack.addSlice(image.getProcessor().duplicate());
    image.setStack(stack);
    Warnings read = new Warnings();
    PlateImage picture = ImagePixels.wrap(image, read);
    PlateOptions options = start().options;
    Corrections first =
        new Corrections(
            options, options.analyze(picture, new Warnings()), read.problems(), read.problems());
    assertThat(first.set("front", "120").setLimits(2, 230, 275).warnings)
        .singleElement()
        .asString()
        .contains("Only slice 1");
  }

  @Test
  void distancesInMmHoldWhereThePixelsAreNotSquare() {
    ImageProcessor square = image.getProcessor();
    image.setProcessor(square.resize(square.getWidth(), 3 * square.getHeight() / 2));
    image.getCalibration().setUnit("mm");
    image.getCalibration().pixelWidth = 1 / 4.0;
    image.getCalibration().pixelHeight = 1 / 6.0;
    assertThat(Call.of("Analyze Plate", "origin=10mm", "front=80mm").number("Rf", "2"))
        .isCloseTo(0.5, within(0.004));
  }
}
