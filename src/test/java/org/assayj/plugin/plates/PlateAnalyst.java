package org.assayj.plugin.plates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ij.plugin.frame.Recorder;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.swing.JButton;
import javax.swing.JOptionPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.assayj.Progress;
import org.assayj.io.Csv;
import org.assayj.plugin.Call;
import org.assayj.plugin.Hands;
import org.assayj.plugin.Main;
import org.assayj.plugin.command.Invocation;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Runner;
import org.assayj.plugin.options.OptionText;
import org.assayj.report.Table;

/**
 * Works in the window of the example plate, in a real ImageJ. A failed assertion ends it with 1.
 */
public final class PlateAnalyst {
  enum Work {
    MOUSE,
    BUTTONS,
    AMOUNTS
  }

  // The example has 6 pixels in a mm and a surround of 8 mm. Its lanes lie 10 mm apart from 15 mm.
  private static final double LEFT = 48;
  private static final double MIDDLE = 348;
  private static final double ORIGIN = 588;
  private static final double FRONT = 168;
  private static final double CPM = ORIGIN - 0.37 * (ORIGIN - FRONT);
  private static final double LCF = ORIGIN - 0.78 * (ORIGIN - FRONT);
  private static final double BETWEEN_BANDS = 340;

  /** The mouse places a line to two pixels, and the run has about 400. */
  private static final double RF_ERROR = 0.005;

  private static final Map<String, String> GIVEN =
      Map.of("image", ExamplePlate.TITLE, "origin", "10mm", "front", "80mm");

  private PlateAnalyst() {}

  /** The argument is the name of a {@link Work}. */
  public static void main(String[] arguments) {
    try {
      Main.main(new String[0]);
      Recorder recorder = new Recorder();
      switch (Work.valueOf(arguments[0])) {
        case MOUSE -> correctByMouse(recorder);
        case BUTTONS -> correctByButtons(recorder);
        case AMOUNTS -> goOnToAmounts();
        default -> throw new IllegalArgumentException(arguments[0]);
      }
      Runtime.getRuntime().halt(0);
    } catch (Exception | AssertionError e) {
      e.printStackTrace();
      Runtime.getRuntime().halt(1);
    }
  }

  private static double lane(int number) {
    return LEFT + 6 * (5 + 10 * number);
  }

  private static double first(PlateDesk desk, String column) throws Exception {
    return Double.parseDouble(desk.shown(column).get(0));
  }

  private static void correctByMouse(Recorder recorder) throws Exception {
    PlateDesk desk = new PlateDesk(GIVEN);
    assertThat(first(desk, "Rf")).isCloseTo(0.37, within(RF_ERROR));

    desk.click(lane(0), FRONT);
    desk.awaitWords("Drag the front");
    Map<String, String> options = desk.correct(() -> desk.drag(MIDDLE, FRONT, MIDDLE, FRONT + 42));
    assertThat(PlateOptions.numbers("front", options.get("front"))[1])
        .isCloseTo(FRONT + 42, within(2.0));
    assertThat(first(desk, "Rf")).isCloseTo(0.37 / 0.9, within(RF_ERROR));

    desk.click(lane(3), CPM);
    assertThat(desk.shown("Lane")).containsExactly("3", "3");
    double whole = first(desk, "Area");
    Rectangle box = desk.image.getRoi().getBounds();
    options = desk.correct(() -> desk.drag(box.getCenterX(), box.y, box.getCenterX(), CPM - 4));
    assertThat(new PlateOptions(options).places("limits").get(0))
        .containsExactly(new double[] {3, CPM - 4, box.getMaxY()}, within(2.0));
    assertThat(first(desk, "Area")).isLessThan(0.8 * whole);
    assertThat(desk.shown("Flags").get(0)).contains("unresolved");

    desk.click(lane(8), BETWEEN_BANDS);
    desk.awaitWords("Drag lane 8");
    double handle = (ORIGIN + FRONT + 42) / 2;
    options = desk.correct(() -> desk.drag(lane(8), handle, lane(8) + 10, handle));
    assertThat(new PlateOptions(options).tracks().get(7).xAt(handle))
        .isCloseTo(lane(8) + 10, within(2.0));

    desk.click(LEFT, LEFT);
    desk.awaitWords("Drag a corner");
    options = desk.correct(() -> desk.drag(LEFT, LEFT, LEFT + 10, LEFT + 10));
    assertThat(PlateOptions.numbers("corners", options.get("corners"))[0])
        .isCloseTo(LEFT + 10, within(2.0));
    assertThat(options).containsKeys("front", "limits", "tracks");
    assertTheMacroGivesTheSameTable(recorder, options);
  }

  private static void correctByButtons(Recorder recorder) throws Exception {
    PlateDesk desk = new PlateDesk(Map.of("image", ExamplePlate.TITLE));
    assertThat(desk.shown("Flags")).hasSize(16).containsOnly("rf-guessed");
    Hands.press(desk.window, "Undo");
    desk.awaitWords("no correction to undo");
    Hands.press(desk.window, "Remove");
    desk.awaitWords("First click the band or lane");
    Hands.press(desk.window, "Add band");
    desk.awaitWords("First draw a rectangle");

    String confirm = "Origin and front are right";
    assertThat(desk.correctBy(confirm)).containsKeys("origin", "front");
    assertThat(desk.shown("Flags")).containsOnly("");
    assertThat(
            Hands.onSwing(
                () -> Hands.parts(desk.window, JButton.class).map(JButton::getText).toList()))
        .doesNotContain(confirm);

    // The row that is selected counts, and not the band that was clicked before.
    desk.click(lane(2), LCF);
    List<String> areas = desk.shown("Area");
    EventQueue.invokeAndWait(() -> desk.table().changeSelection(0, 0, false, false));
    assertThat(new PlateOptions(desk.correctBy("Remove")).places("drop").get(0))
        .containsExactly(new double[] {2, CPM}, within(1.0));
    assertThat(desk.shown("Band")).containsExactly("2");
    assertThat(desk.correctBy("Undo")).doesNotContainKey("drop");
    assertThat(desk.shown("Area")).isEqualTo(areas);

    desk.click(lane(2), CPM);
    desk.correctBy("Remove");
    desk.drag(lane(2) - 15, CPM - 20, lane(2) + 15, CPM + 20);
    assertThat(desk.correctBy("Add band")).containsKey("limits").doesNotContainKey("drop");
    // Limits set by hand take in the flanks, of which the found ones leave out up to 4 %.
    assertThat(first(desk, "Area"))
        .isCloseTo(Double.parseDouble(areas.get(0)), withinPercentage(4));

    // A band's limits stay with their lane when the lanes are numbered anew.
    desk.click(lane(1), BETWEEN_BANDS);
    PlateOptions fewer = new PlateOptions(desk.correctBy("Remove"));
    assertThat(fewer.tracks()).hasSize(7);
    assertThat(fewer.places("limits").get(0)[0]).isEqualTo(1);
    desk.drag(lane(1) - 15, FRONT + 30, lane(1) + 15, ORIGIN - 30);
    PlateOptions all = new PlateOptions(desk.correctBy("Add lane"));
    assertThat(all.tracks().get(0).xAt(CPM)).isCloseTo(lane(1), within(2.0));
    assertThat(all.places("limits").get(0)[0]).isEqualTo(2);
    desk.awaitWords("16 bands in 8 lanes");
    assertTheMacroGivesTheSameTable(recorder, all.text());

    desk.image.setProcessor(desk.image.getProcessor().resize(400));
    Hands.press(desk.window, "Undo");
    desk.awaitWords("closed, cropped or turned");
  }

  private static void assertTheMacroGivesTheSameTable(
      Recorder recorder, Map<String, String> options) throws Exception {
    Table corrected = PlateDesk.record().tables.get(0);
    String last = Hands.onSwing(() -> recorder.getText().strip().lines().reduce("", (a, b) -> b));
    assertThat(last).isEqualTo(OptionText.macroLine("Analyze Plate", options).strip());
    Table replayed =
        Runner.perform(
            Invocation.of("Analyze Plate", options).command(),
            new Run("Analyze Plate", Progress.NONE));
    assertThat(Csv.format(replayed)).isEqualTo(Csv.format(corrected));
  }

  /** The steps under "Try it" in the manual. */
  private static void goOnToAmounts() throws Exception {
    PlateDesk desk = new PlateDesk(GIVEN);
    assertThat(desk.correct(() -> name(desk))).containsEntry("bands", "CPM:0.37,LCF:0.78");

    Hands.press(desk.window, "2. Sample sheet...");
    desk.awaitWords("mark the standards");
    OpenSpectra sheet = LaneSheet.current().orElseThrow();
    List<List<String>> rows = new ArrayList<>(sheet.rows());
    assertThat(rows)
        .hasSize(9)
        .startsWith(List.of("lane", "sample", "role", "CPM (µg)", "LCF (µg)"));
    String[] cpm = {"0.5", "1", "2", "3", "4"};
    for (int lane = 1; lane <= cpm.length; lane++) {
      rows.set(lane, List.of("" + lane, "S" + lane, "standard", cpm[lane - 1], "" + 2 * lane));
    }
    EventQueue.invokeAndWait(() -> sheet.edit(rows));

    Hands.press(desk.window, "3. Quantify...");
    Hands.press(Hands.window("Quantify Plate"), "OK");
    Hands.window("Quantify Plate - AssayJ");
    Table results = PlateDesk.record().tables.get(0);
    for (int row = 2 * cpm.length; row < 16; row++) {
      // An assay allows 2 % for the method.
      assertThat(results.cell(row, "Found").number())
          .isCloseTo(row % 2 == 0 ? 1.6 : 7, withinPercentage(2));
    }

    desk.click(lane(7), CPM);
    desk.correctBy("Remove");
    desk.awaitWords("from before this correction");

    // Under another title, the picture stands for the next plate.
    desk.image.setTitle("next plate");
    assertThat(Call.perform("Quantify Plate", "image=[next plate]").warnings().list())
        .anyMatch(text -> text.contains("was filled in for " + ExamplePlate.TITLE));
    Hands.press(desk.window, "3. Quantify...");
    Window question =
        Hands.found(
            "the question",
            () ->
                Hands.parts()
                    .filter(JOptionPane.class::isInstance)
                    .map(SwingUtilities::getWindowAncestor)
                    .findFirst());
    Hands.press(question, "Start an empty sheet");
    desk.awaitWords("mark the standards");
    assertThat(sheet.rows()).noneMatch(row -> row.contains("standard"));
  }

  static void name(PlateDesk desk) throws Exception {
    Hands.press(desk.window, "1. Name bands...");
    Window dialog = Hands.window("Name bands");
    EventQueue.invokeAndWait(
        () -> {
          List<JTextField> fields = Hands.parts(dialog, JTextField.class).toList();
          fields.get(0).setText("LCF");
          fields.get(1).setText("CPM");
        });
    Hands.press(dialog, "OK");
  }
}
