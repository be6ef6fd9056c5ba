package org.assayj.plugin.spectra;

import static org.assayj.plugin.Hands.await;
import static org.assayj.plugin.Hands.key;
import static org.assayj.plugin.Hands.onSwing;
import static org.assayj.plugin.Hands.part;
import static org.assayj.plugin.Hands.press;
import static org.assayj.plugin.Hands.type;
import static org.assayj.plugin.Hands.window;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.StringSelection;
import java.awt.event.WindowEvent;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.assayj.Warnings;
import org.assayj.io.SheetFiles;
import org.assayj.plugin.Call;
import org.assayj.plugin.Hands;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.widgets.Widgets;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sheet beside its spectra, worked with keys, clipboard and buttons in its real window. */
@Tag("slow")
class SheetEditorIT {
  private static final int ROLE = 1;
  private static final int DRUG = 2;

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

  private final OpenSpectra set =
      new OpenSpectra(
          "scans",
          Stream.of("low", "high", "check", "tablet")
              .map(
                  name ->
                      Spectrum.of(
                          name, new double[] {200, 201}, new double[] {1, 2}, Unit.ABSORBANCE))
              .toList(),
          List.of());
  private Window window;
  private JTable cells;

  @BeforeEach
  void openWithOneDrug() throws Exception {
    Session.current().open(set, true);
    SpectraWindow.show(set);
    window = window("scans");
    cells = part(window, JTable.class, "sheet");
    type(part(window, JTextField.class, "drug"), "PAR");
    press(window, "Add");
  }

  private void select(int firstRow, int lastRow, int column) throws Exception {
    EventQueue.invokeAndWait(
        () -> {
          cells.changeSelection(firstRow, column, false, false);
          cells.changeSelection(lastRow, column, false, true);
        });
  }

  /** Only a table with the keyboard starts to edit at the first key, so that is done for it. */
  private void enter(String text) throws Exception {
    onSwing(() -> cells.editCellAt(cells.getSelectedRow(), cells.getSelectedColumn()));
    type(cells.getEditorComponent(), text);
    key(cells, "ENTER");
  }

  private void paste(String text) throws Exception {
    Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
    key(cells, "control V");
  }

  /** A column as commands get it. */
  private List<String> column(int place) {
    return set.rows().stream().skip(1).map(row -> row.get(place)).toList();
  }

  private JTextArea status() throws Exception {
    return part(window, JTextArea.class, "status");
  }

  @Test
  void standardsAreMarkedAndTypedAsTheManualSays() throws Exception {
    select(0, 1, 0);
    press(window, "standard");
    select(0, 0, DRUG);
    enter("4");
    enter("8,5");
    assertThat(new String(SheetFiles.bytes(set.sheet(new Warnings())), StandardCharsets.UTF_8))
        .contains(
            "sample,role,PAR (µg/mL)", "low,standard,4", "high,standard,8.5", "tablet,unknown");
    assertThat(status().getText()).startsWith("2 standard, 0 validation, 2 unknown");
    assertThat(status().getForeground()).isSameAs(Widgets.INK);
  }

  @Test
  void aBadValueIsNamedUntilItIsTypedOver() throws Exception {
    select(0, 0, ROLE);
    paste("standard\t4\n");
    for (String typed : List.of("4O", "40")) {
      select(0, 0, DRUG);
      enter(typed);
      assertThat(column(DRUG)).startsWith(typed);
      assertThat(status().getText())
          .contains(
              typed.equals("40")
                  ? "1 standard"
                  : "row \"low\", column \"PAR (µg/mL)\": \"4O\" is not a number");
      assertThat(status().getForeground())
          .isSameAs(typed.equals("40") ? Widgets.INK : Widgets.ALERT);
    }
  }

  @Test
  void undoTakesBackOneStepAtATimeAlsoAfterAClickOnAButton() throws Exception {
    select(0, 0, DRUG);
    paste("4\r\n8\r\n");
    List<List<String>> pasted = set.rows();
    select(3, 3, 0);
    press(window, "excluded");
    assertThat(set.rows().get(0)).endsWith("reason");
    key(part(window, JButton.class), "control Z");
    assertThat(set.rows()).isEqualTo(pasted);
    assertThat(column(DRUG)).containsExactly("4", "8", "", "");
    key(cells, "control Z");
    assertThat(column(DRUG)).containsOnly("");
  }

  @Test
  void cellsThatDoNotFitAreRefusedWithAMessage() throws Exception {
    select(0, 0, DRUG);
    paste("4\t0\n8\t0\n");
    assertThat(Hands.dismiss("Sample sheet")).contains("2 copied columns do not fit");
    assertThat(column(DRUG)).containsOnly("");
  }

  @Test
  void whatWasGuessedOfAPastedOrOpenedSheetIsToldUntilTheNextEdit() throws Exception {
    String withoutRoles = "sample\tPAR (mg/L)\nlow\t4\nhigh\t8\ncheck\t6\n";
    paste(withoutRoles);
    assertThat(column(ROLE)).containsExactly("standard", "standard", "standard", "unknown");
    assertThat(status().getText()).contains("no role were taken as standards");
    select(2, 2, 0);
    press(window, "validation");
    assertThat(status().getText()).contains("1 validation").doesNotContain("were taken");
    press(window, "Open sheet...");
    Hands.choose(
        "Open a sample sheet", Files.writeString(folder.resolve("mine.tsv"), withoutRoles));
    JTextArea status = status();
    await("the warning", () -> status.getText().contains("mine.tsv: rows with concentrations"));
  }

  @Test
  void aRoleChangesInItsListButNotByALookAtThat() throws Exception {
    select(0, 0, ROLE);
    paste("std\t4\nstd\t8\nQC\t6\n");
    EventQueue.invokeAndWait(
        () -> {
          cells.editCellAt(2, ROLE);
          ((SheetTable) cells).finishTyping();
        });
    assertThat(status().getText()).startsWith("2 standard, 1 validation");
    EventQueue.invokeAndWait(
        () -> {
          cells.editCellAt(3, ROLE);
          ((JComboBox<?>) cells.getEditorComponent()).setSelectedItem("blank");
        });
    assertThat(column(ROLE)).containsExactly("std", "std", "QC", "blank");
  }

  @Test
  void aStandardIsExcludedOnlyWithAReasonWhichTheJournalGets() throws Exception {
    select(0, 0, ROLE);
    paste("standard\t4\nstandard\t8\n");
    select(1, 1, 0);
    press(window, "excluded");
    press(window("Input"), "OK");
    assertThat(Hands.dismiss("excluded")).contains("only with a reason");
    assertThat(column(ROLE)).doesNotContain("excluded");
    press(window, "excluded");
    type(part(window("Input"), JTextField.class), "bubble");
    press(window("Input"), "OK");
    await(
        "the exclusion",
        () -> set.rows().get(2).equals(List.of("high", "excluded", "8", "bubble")));
    assertThat(Session.current().content.journal.entries())
        .last()
        .returns("bubble", entry -> entry.deed.reason);
  }

  @Test
  void closingAsksUntilTheSheetIsSaved() throws Exception {
    select(0, 0, ROLE);
    paste("standard\t4\n");
    Runnable close =
        () -> window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING));
    EventQueue.invokeLater(close);
    press(window("AssayJ"), "Cancel");
    assertThat(onSwing(window::isShowing)).isTrue();
    press(window, "Save sheet...");
    Hands.choose("Save the sample sheet", folder.resolve("mine"));
    await("the file", () -> Files.exists(folder.resolve("mine.csv")));
    assertThat(folder.resolve("mine.csv"))
        .content(StandardCharsets.UTF_8)
        .contains("low,standard,4");
    EventQueue.invokeLater(close);
    await("the window to close", () -> Session.current().sets().isEmpty());
  }

  @Test
  void aNewColumnComesIntoSightWithTheNamesBesideIt() throws Exception {
    JList<?> names = part(window, JList.class, "names");
    assertThat(onSwing(() -> names.getParent().getWidth())).isZero();
    for (String drug : List.of("a", "b", "c", "d")) {
      type(part(window, JTextField.class, "drug"), drug + " drug with a very long name");
      press(window, "Add");
    }
    Hands.await("the last column", () -> cells.getVisibleRect().getMaxX() == cells.getWidth());
    Hands.await("the names", () -> names.getParent().getWidth() > 0);
    assertThat(names.getModel().getElementAt(3)).isEqualTo("tablet");
  }
}
