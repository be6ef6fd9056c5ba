package org.assayj.plugin.plates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import ij.ImagePlus;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.assayj.Warnings;
import org.assayj.example.SimulatedPlate;
import org.assayj.plate.bands.Chromatogram;
import org.assayj.plugin.Call;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Session;
import org.assayj.report.Chart;
import org.assayj.report.Figure;
import org.assayj.report.PlateFigures;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The manual's way from the example plate to amounts, with no sheet at first. */
class ExamplePlateTest {
  private static final String[] QUANTIFY = {
    "Quantify Plate", "image=" + ExamplePlate.TITLE, "origin=10mm", "front=80mm", "bands=CPM:0.37"
  };

  @BeforeEach
  @AfterEach
  void closeAll() {
    Session.restart();
  }

  private static Chromatogram plate(String bands) {
    return new PlateOptions(Map.of("origin", "10mm", "front", "80mm", "bands", bands))
        .analyze(ImagePixels.wrap(ExamplePlate.image(), new Warnings()), new Warnings())
        .chromatogram();
  }

  @Test
  void theSheetOfOpenSpectraIsNotTakenForThePlates() {
    Call.of("Open AssayJ Example");
    assertThat(Call.of(QUANTIFY).err()).contains("press Sample sheet");
  }

  @Test
  void thePreparedSheetOnceFilledInGivesTheAmounts() {
    LaneSheet.prepare(plate("CPM:0.37"), "µg");
    OpenSpectra sheet = LaneSheet.current().orElseThrow();
    assertThat(sheet.rows()).hasSize(9).startsWith(List.of("lane", "sample", "role", "CPM (µg)"));
    List<List<String>> typed = new ArrayList<>(sheet.rows());
    String[] amounts = {"0.5", "1", "2", "3", "4"};
    for (int lane = 1; lane <= amounts.length; lane++) {
      typed.set(lane, List.of("" + lane, "S" + lane, "standard", amounts[lane - 1]));
    }
    sheet.edit(typed);

    // A second name adds its column, and what was typed stays.
    LaneSheet.prepare(plate("cpm:0.37,LCF:0.78"), "µg");
    assertThat(sheet.rows().get(0)).endsWith("CPM (µg)", "LCF (µg)");
    Call.of("Open AssayJ Example");
    assertThat(Call.of(QUANTIFY).number("Found", "Lane 7")).isCloseTo(1.6, withinPercentage(1));
  }

  @Test
  void theWindowListsALanesBandsRounded() {
    BandList list = new BandList();
    list.show(plate("CPM:0.37"), 3);
    assertThat(list.getRowCount()).isEqualTo(2);
    assertThat(list.getValueAt(0, list.findColumn("Band"))).isEqualTo("CPM");
    assertThat(list.getValueAt(0, list.findColumn("Rf"))).isEqualTo("0.370");
  }

  @Test
  void aChannelsCurveIsNotDrawnInAnothersColour() {
    ImagePlus dyes =
        new ImagePlus(
            "dyes",
            new SimulatedPlate()
                .lamp(SimulatedPlate.Lamp.WHITE)
                .substance(0.3, 0.2, Color.CYAN, 1, 2, 3)
                .substance(0.7, 0.2, Color.MAGENTA, 1, 2, 3)
                .pixelsPerMm(4)
                .picture());
    Chromatogram plate =
        new PlateOptions(Map.of())
            .analyze(ImagePixels.wrap(dyes, new Warnings()), new Warnings())
            .chromatogram();
    Figure figure = PlateFigures.densitogram(plate, plate.lanes().get(1));
    assertThat(figure.series()).extracting(Figure.Series::name).contains("red", "green");
    for (Figure.Series series : figure.series()) {
      Color drawn = new Color(new Chart(figure).colour(series));
      Map<String, Integer> parts =
          Map.of("red", drawn.getRed(), "green", drawn.getGreen(), "blue", drawn.getBlue());
      assertThat(
              parts.keySet().stream().filter(part -> parts.get(part) >= parts.get(series.name())))
          .containsExactly(series.name());
    }
  }
}
