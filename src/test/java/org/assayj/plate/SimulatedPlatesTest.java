package org.assayj.plate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.assertj.core.api.InstanceOfAssertFactories.DOUBLE;

import ij.process.ColorProcessor;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import net.imglib2.img.array.ArrayImgs;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.example.SimulatedPlate;
import org.assayj.plate.bands.Band;
import org.assayj.plate.bands.BandName;
import org.assayj.plate.bands.BandSettings;
import org.assayj.plate.bands.Channel;
import org.assayj.plate.bands.Lane;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulatedPlatesTest {
  private static final double[] CPM = {0.3, 0.8, 1.5, 2.2, 3, 4, 1.2, 2, 3.5};
  private static final double[] LCF = {0.8, 2, 4, 6, 8, 10, 3, 5, 8.75};

  private static PlateAnalysis analyze(
      SimulatedPlate plate, BufferedImage photo, double scale, String names) {
    double middle = (plate.widthMm() - 10) / 20;
    PlateSettings settings =
        new PlateSettings()
            .origin(Position.pixels(scale * plate.place(middle, 0).getY()))
            .front(Position.pixels(scale * plate.place(middle, 1).getY()));
    return PlateAnalysis.of(
        PlateImage.ofRgb("plate", photo),
        settings,
        new BandSettings().names(BandName.parse(names)),
        new Warnings());
  }

  private static PlateAnalysis analyze(BufferedImage photo) {
    return PlateAnalysis.of(
        PlateImage.ofRgb("plate", photo), new PlateSettings(), new BandSettings(), new Warnings());
  }

  private static List<Result> read(SimulatedPlate plate, double... amounts) {
    return Photos.quantify(analyze(plate, plate.picture(), 1, "A:0.5"), 5, Map.of("A", amounts))
        .results();
  }

  @ParameterizedTest
  @CsvSource({"2, 8, 1", "-2, 0, 2"})
  void thePublishedCaseComesBackAtFullAndHalfResolution(double tilt, double surround, int seed)
      throws IOException {
    SimulatedPlate plate =
        SimulatedPlate.ofCoughSyrup(CPM, LCF).tilt(tilt).surround(surround).noise(2, seed);
    BufferedImage photo = Photos.jpeg(plate.picture(), 0.92f);
    PlateAnalysis full = analyze(plate, photo, 1, "CPM:0.37,LCF:0.78");
    PlateAnalysis half = analyze(plate, Photos.halved(photo), 0.5, "CPM:0.37,LCF:0.78");
    List<Result> found = Photos.quantify(full, 6, Map.of("CPM", CPM, "LCF", LCF)).results();
    List<Result> again = Photos.quantify(half, 6, Map.of("CPM", CPM, "LCF", LCF)).results();
    for (int i = 12; i < 18; i++) {
      assertThat(found.get(i).recovery().orElseThrow()).isCloseTo(100, within(2.0));
      assertThat(found.get(i).flags()).isEmpty();
      assertThat(again.get(i).found().orElseThrow())
          .isCloseTo(found.get(i).found().orElseThrow(), withinPercentage(1));
    }
    for (Lane lane : full.chromatogram().lanes()) {
      assertThat(lane.bands()).extracting(Band::name).containsExactly("CPM", "LCF");
      assertThat(lane.bands().get(0).rf()).isCloseTo(0.37, within(0.003));
      assertThat(lane.bands().get(1).rf()).isCloseTo(0.78, within(0.003));
    }
    assertThat(half.chromatogram().lanes().get(4).bands().get(0).area())
        .isCloseTo(full.chromatogram().lanes().get(4).bands().get(0).area(), withinPercentage(1));
  }

  @Property(seed = "7", tries = 16)
  void lanesAreFoundWhateverTheLampCountAndTilt(
      @ForAll SimulatedPlate.Lamp lamp,
      @ForAll @IntRange(min = 1, max = 14) int count,
      @ForAll @IntRange(min = 3, max = 8) int length,
      @ForAll @IntRange(min = -3, max = 3) int tilt,
      @ForAll boolean fills) {
    double[] amounts = new Random(count).doubles(count, 0.4, 3).toArray();
    if (count > 4) {
      amounts[2] = 0;
    }
    SimulatedPlate plate =
        new SimulatedPlate()
            .substance(0.45, 0.2, new Color(40, 110, 200), amounts)
            .lamp(lamp)
            .bandLength(length)
            .tilt(tilt)
            .surround(fills ? 0 : 10)
            .pixelsPerMm(4);
    List<Lane> lanes = analyze(plate.picture()).chromatogram().lanes();
    assertThat(lanes).hasSize(count);
    for (Lane lane : lanes) {
      assertThat(lane.bands()).hasSize(amounts[lane.number() - 1] > 0 ? 1 : 0);
      for (Band band : lane.bands()) {
        assertThat(plate.place(lane.number(), 0.45).distance(band.x().orElseThrow(), band.y()))
            .isLessThan(2);
      }
    }
  }

  @Test
  void yellowIsMeasuredInBlue() {
    SimulatedPlate plate =
        new SimulatedPlate()
            .lamp(SimulatedPlate.Lamp.WHITE)
            .substance(0.5, 0.2, Color.YELLOW, 1, 2, 3)
            .pixelsPerMm(4);
    assertThat(analyze(plate.picture()).chromatogram().lanes())
        .flatExtracting(Lane::bands)
        .extracting(Band::channel)
        .containsExactly(Channel.BLUE, Channel.BLUE, Channel.BLUE);
  }

  @Test
  void whatCannotBeReadIsFlaggedAndGetsNoInventedAmount() {
    double[] amounts = {1, 2, 3, 4, 5, 0, 7, 90};
    List<Result> results =
        read(
            new SimulatedPlate().substance(0.5, 0.25, Color.BLACK, amounts).pixelsPerMm(4),
            amounts);
    assertThat(results.get(5).flags()).containsExactly(Flag.NOT_FOUND);
    assertThat(results.get(6).flags()).containsExactly(Flag.OUT_OF_RANGE);
    assertThat(results.get(7).flags()).contains(Flag.BEYOND_CURVE);
    assertThat(results.get(5).found()).isEmpty();
    assertThat(results.get(7).found()).isEmpty();
  }

  @Test
  void fluorescenceIsQuantifiedAndClippedPixelsAreFlagged() {
    double[] amounts = {0.5, 1, 2, 3, 4, 2.5, 9};
    SimulatedPlate plate =
        new SimulatedPlate()
            .lamp(SimulatedPlate.Lamp.UV_366)
            .substance(0.5, 0.18, Color.GREEN, amounts)
            .pixelsPerMm(5);
    List<Result> results = read(plate, amounts);
    // Uneven light scales fluorescence, and no ratio takes that out.
    assertThat(results.get(5).recovery().orElseThrow()).isCloseTo(100, within(3.0));
    assertThat(results.subList(0, 6)).noneMatch(result -> result.flags().contains(Flag.SATURATED));
    assertThat(results.get(6).flags()).contains(Flag.SATURATED);
  }

  @Test
  void aMapOfConcentrationsGivesItsOwnIntegrals() {
    double[] amounts = {1, 2, 3, 4, 5, 2.6};
    float[] map = new float[360 * 300];
    Random random = new Random(1);
    for (int i = 0; i < map.length; i++) {
      double band = Math.abs(i % 60 - 29.5) < 15 ? Math.exp(-Math.pow(i / 360 - 149.5, 2) / 72) : 0;
      map[i] = (float) (1e-6 * (amounts[i % 360 / 60] * band + 0.01 * random.nextGaussian()));
    }
    map[5] = Float.NaN;
    PlateAnalysis plate =
        PlateAnalysis.of(
            PlateImage.ofGrey("map", ArrayImgs.floats(map, 360, 300)),
            new PlateSettings().origin(Position.pixels(270)).front(Position.pixels(30)),
            new BandSettings().names(BandName.parse("A:0.5")),
            new Warnings());
    double integral = 4e-6 * 6 * Math.sqrt(2 * Math.PI) / 240 * 30 / plate.tracks().get(0).width();
    assertThat(plate.chromatogram().lanes().get(3).bands().get(0).area())
        .isCloseTo(integral, withinPercentage(1.5));
    assertThat(
            Photos.quantify(plate, 5, Map.of("A", amounts))
                .results()
                .get(5)
                .recovery()
                .orElseThrow())
        .isCloseTo(100, within(0.5));
  }

  @Test
  void pencilLinesAreTheGuessAndNoBands() {
    SimulatedPlate plate =
        new SimulatedPlate().substance(0.4, 0.2, Color.BLACK, 1, 2, 3, 4).pixelsPerMm(5);
    BufferedImage photo = plate.picture();
    Graphics2D pencil = photo.createGraphics();
    pencil.setColor(Color.DARK_GRAY);
    pencil.fillRect(45, (int) plate.place(1, 0).getY() - 1, 290, 2);
    pencil.fillRect(45, (int) plate.place(1, 1).getY() - 1, 290, 2);
    List<Band> bands =
        analyze(photo).chromatogram().lanes().stream()
            .flatMap(lane -> lane.bands().stream())
            .toList();
    assertThat(bands)
        .hasSize(4)
        .allMatch(
            band -> Math.abs(band.rf() - 0.4) < 0.005 && band.flags().contains(Flag.RF_GUESSED));
  }

  @ParameterizedTest
  @CsvSource({"UV_254, 0, 8", "UV_254, 4, 0", "WHITE, 2, 8", "UV_366, 2, 0"})
  void aBarePlateHasNoBands(SimulatedPlate.Lamp lamp, double noise, double surround)
      throws IOException {
    SimulatedPlate bare = new SimulatedPlate().substance(0.5, 1, Color.BLACK, new double[6]);
    BufferedImage photo =
        Photos.jpeg(
            bare.lamp(lamp).noise(noise, 5).surround(surround).pixelsPerMm(5).picture(), 0.8f);
    assertThatThrownBy(() -> analyze(photo))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no bands");
  }

  @Test
  void anEvenPictureHasNoBands() {
    for (int colour : new int[] {0, 0x808080, 0xffffff}) {
      int[] pixels = new int[200 * 100];
      Arrays.fill(pixels, colour);
      assertThatThrownBy(() -> analyze(new ColorProcessor(200, 100, pixels).getBufferedImage()))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("no bands");
    }
  }

  @Test
  void aSpotThatIsCircledInPencilStaysOneBand() {
    SimulatedPlate plate =
        new SimulatedPlate()
            .substance(0.4, 0.08, Color.BLACK, 1, 2, 3, 4)
            .bandLength(3)
            .pixelsPerMm(6);
    BufferedImage photo = plate.picture();
    Graphics2D pencil = photo.createGraphics();
    pencil.setColor(Color.DARK_GRAY);
    for (int lane = 1; lane <= 4; lane++) {
      pencil.drawOval(
          (int) plate.place(lane, 0.4).getX() - 14,
          (int) plate.place(lane, 0.4).getY() - 14,
          28,
          28);
    }
    assertThat(analyze(photo).chromatogram().lanes())
        .hasSize(4)
        .allSatisfy(
            lane ->
                assertThat(lane.bands())
                    .singleElement()
                    .extracting(Band::y, DOUBLE)
                    .isCloseTo(plate.place(1, 0.4).getY(), within(3.0)));
  }

  @Test
  void aGuessedFrontDropsNoBand() {
    SimulatedPlate plate =
        new SimulatedPlate()
            .substance(0.3, 0.2, Color.BLACK, 1, 2, 3, 4)
            .substance(0.5, 0.2, Color.BLACK, 1, 2, 3, 4)
            .substance(0.15, 0.2, Color.BLACK, 1, 2, 3, 4)
            .substance(0.95, 0.2, Color.BLACK, 0, 0, 3, 0)
            .pixelsPerMm(5);
    BufferedImage photo = plate.picture();
    Graphics2D pencil = photo.createGraphics();
    pencil.setColor(Color.DARK_GRAY);
    pencil.fillRect(45, (int) plate.place(1, 0.8).getY() - 1, 290, 2);
    PlateAnalysis found = analyze(photo);
    assertThat(found.front().y1()).isCloseTo(plate.place(1, 0.8).getY(), within(3.0));
    assertThat(found.chromatogram().lanes().get(2).bands())
        .extracting(Band::substance)
        .containsExactly(1, 2, 3, 4);
  }

  @Test
  void areaPercentComparesBandsInOneChannel() {
    SimulatedPlate plate =
        new SimulatedPlate()
            .lamp(SimulatedPlate.Lamp.WHITE)
            .substance(0.3, 0.2, Color.YELLOW, 1, 2, 3)
            .substance(0.6, 0.2, new Color(0, 200, 200), 1, 2, 3)
            .pixelsPerMm(4);
    Lane lane = analyze(plate.picture()).chromatogram().lanes().get(1);
    assertThat(lane.bands()).extracting(Band::channel).containsExactly(Channel.BLUE, Channel.RED);
    List<Double> inOneChannel = new ArrayList<>();
    for (Channel channel : List.of(Channel.BLUE, Channel.GREY)) {
      Lane same =
          PlateAnalysis.of(
                  PlateImage.ofRgb("plate", plate.picture()),
                  new PlateSettings(),
                  new BandSettings().channel(channel),
                  new Warnings())
              .chromatogram()
              .lanes()
              .get(1);
      inOneChannel.add(
          100 * same.bands().get(0).area() / same.bands().stream().mapToDouble(Band::area).sum());
    }
    assertThat(inOneChannel)
        .anyMatch(share -> Math.abs(share - lane.areaPercent(lane.bands().get(0))) < 1);
  }

  @Test
  void aLaneThatCutsItsBandIsUnstableAndWidensTheInterval() {
    double[] amounts = {1, 2, 3, 4, 5, 3, 3};
    SimulatedPlate plate =
        new SimulatedPlate().substance(0.5, 0.2, Color.BLACK, amounts).pixelsPerMm(5);
    PlateAnalysis found = analyze(plate, plate.picture(), 1, "A:0.5");
    List<Segment> tracks = new ArrayList<>(found.tracks());
    Segment last = tracks.get(6);
    double off = 0.45 * last.width();
    tracks.set(
        6, new Segment(last.x1() + off, last.y1(), last.x2() + off, last.y2(), last.width()));
    PlateSettings settings =
        new PlateSettings()
            .tracks(tracks)
            .origin(Position.pixels(found.origin().y1()))
            .front(Position.pixels(found.front().y1()));
    List<Result> results =
        Photos.quantify(
                PlateAnalysis.of(
                    PlateImage.ofRgb("plate", plate.picture()),
                    settings,
                    new BandSettings().names(BandName.parse("A:0.5")),
                    new Warnings()),
                5,
                Map.of("A", amounts))
            .results();
    assertThat(results.get(5).flags()).isEmpty();
    assertThat(results.get(6).flags()).contains(Flag.UNSTABLE);
    assertThat(results.get(6).uncertainty().orElseThrow())
        .isGreaterThan(0.05 * results.get(6).found().orElseThrow());
  }

  /** Six lanes of bands on a grey layer, each an absorbance by x and y. */
  private static List<Lane> drawn(DoubleBinaryOperator absorbance) {
    Random random = new Random(2);
    byte[] pixels = new byte[800 * 600];
    for (int i = 0; i < pixels.length; i++) {
      int y = i / 800;
      pixels[i] =
          (byte)
              Math.round(
                  200 * Math.pow(10, -absorbance.applyAsDouble(i % 800 + 0.5, y + 0.5))
                      + random.nextGaussian());
    }
    List<Segment> tracks =
        Lists.of(6, lane -> new Segment(150 + 100 * lane, 550, 150 + 100 * lane, 50, 50));
    return PlateAnalysis.of(
            PlateImage.ofGrey("drawn", ArrayImgs.unsignedBytes(pixels, 800, 600)),
            new PlateSettings()
                .tracks(tracks)
                .origin(Position.pixels(550))
                .front(Position.pixels(50)),
            new BandSettings(),
            new Warnings())
        .chromatogram()
        .lanes();
  }

  /** A row of bands of so many pixels, whose heights are as 1 to 6. */
  private static double row(double x, double y, double centre, double sigma, double length) {
    boolean inLane = x > 100 && x < 700 && Math.abs(x % 100 - 50) <= length / 2;
    return inLane ? Math.floor(x / 100) * Math.exp(-0.5 * Math.pow((y - centre) / sigma, 2)) : 0;
  }

  private static void assertAreas(List<Lane> lanes, double y, double first, double percent) {
    assertThat(lanes)
        .hasSize(6)
        .allSatisfy(
            lane ->
                assertThat(lane.bands())
                    .filteredOn(band -> Math.abs(band.y() - y) < 3)
                    .singleElement()
                    .extracting(Band::area, DOUBLE)
                    .isCloseTo(
                        lane.number() * first * Math.sqrt(2 * Math.PI) / 500,
                        withinPercentage(percent)));
  }

  @Test
  void bandsThatFillTheGapsBetweenLanesAreNoLine() {
    assertAreas(drawn((x, y) -> 0.05 * row(x, y, 300, 4, 100)), 300, 0.05 * 4, 5);
  }

  @Test
  void bandsAsSmallAsPencilStrokesAreNotErased() {
    assertAreas(drawn((x, y) -> 0.1 * row(x, y, 300, 1.2, 14)), 300, 0.1 * 1.2 * 14 / 50, 10);
  }

  @Test
  void aFaintBandIsMeasuredClearOfItsStrongNeighboursFlank() {
    assertAreas(
        drawn(
            (x, y) ->
                0.01 * row(x, y, 328, 4, 60)
                    + 0.6 * row(x, y, 300, 4, 60) / Math.max(1, Math.floor(x / 100))),
        328,
        0.01 * 4,
        10);
  }

  @Test
  void noMainSubstanceReadsAsATraceBecauseOfItsColour() {
    SimulatedPlate plate =
        new SimulatedPlate()
            .lamp(SimulatedPlate.Lamp.WHITE)
            .substance(0.2, 0.2, Color.YELLOW, 1, 2, 3)
            .substance(0.4, 0.2, Color.YELLOW, 1, 2, 3)
            .substance(0.7, 0.2, Color.BLUE, 1, 2, 3)
            .pixelsPerMm(4);
    Lane lane = analyze(plate.picture()).chromatogram().lanes().get(1);
    assertThat(lane.bands()).hasSize(3).allMatch(band -> lane.areaPercent(band) > 5);
  }
}
