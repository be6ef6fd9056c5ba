package org.assayj.plugin.windows;

import static org.assayj.plugin.Hands.await;
import static org.assayj.plugin.Hands.onSwing;
import static org.assayj.plugin.Hands.part;
import static org.assayj.plugin.Hands.press;
import static org.assayj.plugin.Hands.window;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.DataFlavor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JList;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.assayj.Lists;
import org.assayj.plugin.Call;
import org.assayj.plugin.Hands;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.widgets.DrawingPanel;
import org.assayj.plugin.widgets.Widgets;
import org.assayj.resolve.Mixtures;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real window of the results, on the simulated tablets. */
@Tag("slow")
class RunWindowIT {
  private static final String SETTINGS = "wavelengths=243,273 ";

  /** The first tablet was simulated with so many µg/mL of paracetamol. */
  private static final double TABLET = 12.425;

  @TempDir Path folder;

  @BeforeAll
  static void needADisplay() {
    assumeTrue(!GraphicsEnvironment.isHeadless(), "There is no display");
  }

  @AfterEach
  void close() throws Exception {
    Hands.closeAll();
    Call.startAfresh();
  }

  @BeforeEach
  void openTheTablets() {
    Call.perform("Open AssayJ Example", "");
  }

  private static Window show(String label, String options) throws Exception {
    RunWindow.open(Call.perform(label, options));
    return window(label + " - AssayJ");
  }

  private static void turnTo(Window window, String page) throws Exception {
    JList<?> pages = part(window, JList.class);
    EventQueue.invokeAndWait(() -> pages.setSelectedValue(page, true));
    assertThat(onSwing(pages::getSelectedValue)).isEqualTo(page);
  }

  private static String warnings(Window window) throws Exception {
    return part(window, JTextArea.class, "warnings").getText();
  }

  private static List<String> buttons(Window window) throws Exception {
    return onSwing(() -> Hands.parts(window, JButton.class).map(JButton::getText).toList());
  }

  private static boolean isInColour(JTable table, int row) {
    return table
        .prepareRenderer(table.getCellRenderer(row, 0), row, 0)
        .getForeground()
        .equals(Widgets.ALERT);
  }

  private static String written(Path file) throws Exception {
    await(file.toString(), () -> Files.exists(file));
    return Files.readString(file);
  }

  @Test
  void eachCommandHasOneTabForItsLastRunAndTheWindowGoesWithTheLast() throws Exception {
    show("Ratio Difference", SETTINGS + "analyte=paracetamol");
    show("Classical Least Squares", "range=220-300");
    Window window = show("Ratio Difference", SETTINGS + "analyte=caffeine");
    JTabbedPane tabs = part(window, JTabbedPane.class);
    assertThat(onSwing(() -> Lists.of(tabs.getTabCount(), tabs::getTitleAt)))
        .containsExactly("Classical Least Squares", "Ratio Difference");
    assertThat(part(window, JTable.class).getValueAt(0, 2)).isEqualTo("caffeine");
    press(window, "Close");
    assertThat(window("Classical Least Squares - AssayJ")).isSameAs(window);
    press(window, "Close");
    assertThat(onSwing(window::isDisplayable)).isFalse();
  }

  @Test
  void theAgedTabletIsWarnedOfAndAloneInColour() throws Exception {
    Window window = show("Ratio Difference", SETTINGS + "analyte=paracetamol");
    assertThat(warnings(window)).contains("do not explain the spectrum of aged tablet");
    assertThat(buttons(window)).contains("What is foreign?");
    JTable table = part(window, JTable.class);
    assertThat(
            onSwing(
                () ->
                    Lists.places(table.getRowCount()).stream()
                        .filter(row -> table.getValueAt(row, 1).equals("unknown"))
                        .filter(row -> isInColour(table, row))
                        .map(row -> table.getValueAt(row, 0))
                        .toList()))
        .containsExactly("aged tablet");
  }

  @Test
  void aBatchThatFailsWithoutAFlagStandsAtTheTopAndInColourWithItsVerdictInView() throws Exception {
    Window window =
        show("Ratio Difference", SETTINGS + "specification=paracetamol:95-105;caffeine:80-90");
    assertThat(warnings(window)).startsWith("Verdict \"fail\": caffeine in tablet,");
    turnTo(window, "Table: Assay summary");
    JTable table = part(window, JTable.class);
    assertThat(
            onSwing(
                () -> Lists.of(2, row -> table.getValueAt(row, 2) + " " + isInColour(table, row))))
        .containsExactly("pass false", "fail true");
  }

  @Test
  void theListLeadsToTablesAndPlots() throws Exception {
    Window window = show("Ratio Difference", SETTINGS + "analyte=paracetamol");
    turnTo(window, "Table: Assay summary");
    assertThat(part(window, JTable.class).getColumnName(0)).isEqualTo("Batch");
    turnTo(window, "paracetamol: ratio spectra");
    assertThat(part(window, DrawingPanel.class).shown().orElseThrow().title())
        .isEqualTo("paracetamol: ratio spectra");
    assertThat(buttons(window)).contains("Export figure...").doesNotContain("Copy table");
  }

  @Test
  void copyGivesTheShownDigitsAndSaveThisAllOfThem() throws Exception {
    Window window = show("Ratio Difference", SETTINGS + "analyte=paracetamol");
    String shown = (String) part(window, JTable.class).getValueAt(0, 3);
    assertThat(Double.parseDouble(shown)).isCloseTo(TABLET, withinPercentage(0.5));
    press(window, "Copy table");
    assertThat(
            (String)
                Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor))
        .startsWith("Sample\t")
        .contains("tablet 1\tunknown\tparacetamol\tRatio Difference\t" + shown + "\t");
    press(window, "Save this...");
    Hands.choose("Save Results", folder.resolve("mine"));
    assertThat(new Call(0, written(folder.resolve("mine.csv")), "").text("Found", "tablet 1"))
        .isEqualTo(
            Call.of("Ratio Difference", SETTINGS.trim(), "analyte=paracetamol")
                .text("Found", "tablet 1"));
  }

  @Test
  void aFolderThatLosesAnotherRunIsToldOfWhetherTheDialogOrSaveAllNamedIt() throws Exception {
    for (String name : List.of("named", "chosen")) {
      Call.perform(
          "Classical Least Squares", "range=220-300 output=[" + folder.resolve(name) + "]");
    }
    Call.startAfresh();
    openTheTablets();
    Window window = show("Ratio Difference", SETTINGS + "output=[" + folder.resolve("named") + "]");
    assertThat(warnings(window)).contains("held a run of Classical Least Squares");
    press(window, "Save all...");
    Hands.choose("The folder for all tables and plots", folder.resolve("chosen"));
    assertThat(Hands.dismiss("Saving all tables and plots"))
        .contains("held a run of Classical Least Squares");
    assertThat(folder.resolve("chosen").toFile().list())
        .containsExactlyInAnyOrder(folder.resolve("named").toFile().list());
  }

  @Test
  void saveMethodGivesAMethodThatAppliesAndTellsWhatThatLacks() throws Exception {
    OpenSpectra set = Session.current().sets().get(0);
    set.edit(
        Lists.map(
            set.rows(),
            row ->
                Stream.concat(
                        row.stream(),
                        Stream.of(
                            row.get(1).equals("role")
                                ? "salt factor caffeine"
                                : row.get(1).equals("unknown") ? "0.9" : ""))
                    .toList()));
    press(show("Ratio Difference", SETTINGS), "Save method...");
    Hands.choose("Save the method", folder.resolve("mine"));
    assertThat(Hands.dismiss("The method is saved")).contains("keeps no salt factor for caffeine");
    assertThat(
            Call.of("Apply Saved Method", "method=" + folder.resolve("mine.json"))
                .number("Found", "tablet 1", "paracetamol"))
        .isCloseTo(TABLET, withinPercentage(0.5));
  }

  @Test
  void aRankingOffersNoMethodOfTheSeveralThatItHasRun() throws Exception {
    Mixtures.binary(8, 1).errors(0.0005, 0, 0).standards(4, 8, 12).write(folder);
    Call.on(folder, "Import Spectra", "");
    assertThat(
            buttons(show("Rank Methods", "analyte=x methods=[Ratio Difference;Dual Wavelength]")))
        .contains("Save all...")
        .doesNotContain("Save method...");
  }

  @Test
  void aTabSaysAtItsTopThatAnEditHasOutdatedItUntilTheEditIsUndone() throws Exception {
    Window window = show("Ratio Difference", SETTINGS);
    JTextArea notes = part(window, JTextArea.class, "warnings");
    OpenSpectra set = Session.current().sets().get(0);
    List<List<String>> before = set.rows();
    set.edit(Lists.map(before, row -> Lists.map(row, cell -> cell.equals("8") ? "8.8" : cell)));
    await("the warning", () -> notes.getText().lines().findFirst().orElse("").contains("outdated"));
    set.edit(before);
    await("its end", () -> !notes.getText().contains("outdated"));
  }
}
