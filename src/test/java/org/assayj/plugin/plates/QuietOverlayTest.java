package org.assayj.plugin.plates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.swing.JTable;
import org.assayj.Warnings;
import org.assayj.example.SimulatedPlate;
import org.assayj.plate.bands.Band;
import org.assayj.report.PlateOverlay;
import org.assayj.study.Flag;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Nine lanes of eight bands, at Rf 0.1 to 0.8; origin at y 392, front at 112. */
class QuietOverlayTest {
  private static ImagePlus image;
  private static Corrections crowded;

  @BeforeAll
  static void analyze() {
    SimulatedPlate plate = new SimulatedPlate().pixelsPerMm(4);
    for (int i = 1; i <= 8; i++) {
      plate.substance(i / 10.0, 0.2, Color.BLACK, 2, 2, 2, 2, 2, 2, 2, 2, 2);
    }
    image = new ImagePlus("plate", plate.picture());
    PlateOptions options =
        new PlateOptions(Map.of("origin", "392", "front", "112", "bands", "CPM:0.5"));
    crowded =
        new Corrections(
            options,
            options.analyze(ImagePixels.wrap(image, new Warnings()), new Warnings()),
            List.of());
  }

  private static List<Band> lane(Corrections state, int number) {
    return state.plate.chromatogram().lanes().get(number - 1).bands();
  }

  /** Those of four corners, without the plate's outline. */
  private static long boxesShown() {
    return Arrays.stream(image.getOverlay().toArray())
            .filter(roi -> roi.getType() == Roi.POLYGON && roi.getPolygon().npoints == 4)
            .count()
        - 1;
  }

  private static Stream<Component> parts(Component whole) {
    return whole instanceof Container parent
        ? Stream.concat(
            Stream.of(whole), Arrays.stream(parent.getComponents()).flatMap(part -> parts(part)))
        : Stream.of(whole);
  }

  @Test
  void aCrowdedPlateHasATickForEachBandAndEachNameOnce() {
    PlateOverlay quiet = new PlateOverlay(crowded.plate);
    assertThat(quiet.labels())
        .extracting(label -> label.text)
        .containsExactlyInAnyOrder("1 2 3 4 5 6 7 8 9 origin front CPM".split(" "));
    for (int i = 1; i <= 8; i++) {
      double y = 392 - 28 * i;
      assertThat(quiet.marks()).filteredOn(mark -> Math.abs(mark.points()[1] - y) < 1.5).hasSize(9);
    }
  }

  @Test
  void onlyWhatIsSelectedShowsItsLimits() {
    ShownPlate.show(image, crowded);
    assertThat(boxesShown()).isZero();
    AtomicInteger told = new AtomicInteger();
    BandsView view = new BandsView(crowded, told::incrementAndGet);
    view.show(crowded);
    assertThat(view.selection()).isEmpty();

    view.select(3, Optional.empty());
    ShownPlate.select(image, crowded, view.selection());
    assertThat(boxesShown()).isEqualTo(8);

    view.select(3, Optional.of(lane(crowded, 3).get(1)));
    ShownPlate.select(image, crowded, view.selection());
    assertThat(boxesShown()).isEqualTo(9);
    assertThat(told).hasValue(0);

    view.select(0, Optional.empty());
    JTable table = (JTable) parts(view.panel).filter(JTable.class::isInstance).findAny().get();
    table.changeSelection(8 + 3, 2, false, false);
    assertThat(told).hasPositiveValue();
    assertThat(Pick.band(crowded, view.band().orElseThrow()).lane).isEqualTo(2);
    assertThat(view.selection())
        .hasSize(9)
        .allSatisfy(band -> assertThat(band.rf()).isCloseTo(0.4, within(0.01)));
  }

  @Test
  void aSelectionDoesNotBringBackMarksThatWereRemoved() {
    ShownPlate.show(image, crowded);
    image.setOverlay(null);
    ShownPlate.select(image, crowded, lane(crowded, 1));
    assertThat(image.getOverlay()).isNull();
  }

  @Test
  void flagsOfTheWholePlateMarkNoBand() {
    Corrections state = crowded.set("bands", "");
    state.plate.chromatogram().flag(band -> true, Flag.RF_GUESSED);
    state.plate.chromatogram().flag(band -> true, Flag.LANES_UNCERTAIN);
    assertThat(new PlateOverlay(state.plate, lane(state, 2)).labels())
        .extracting(label -> label.text)
        .contains("1", "8", "2?")
        .noneMatch(text -> text.contains("!"));
  }
}
