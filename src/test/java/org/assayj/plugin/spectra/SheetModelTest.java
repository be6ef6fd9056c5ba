package org.assayj.plugin.spectra;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.assayj.Warnings;
import org.assayj.example.Examples;
import org.assayj.io.SheetFiles;
import org.assayj.io.cells.CellGrid;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.assayj.study.Heading;
import org.assayj.study.Role;
import org.assayj.study.SampleSheet;
import org.junit.jupiter.api.Test;

class SheetModelTest {
  private final OpenSpectra set =
      new OpenSpectra(
          "scans",
          Stream.of("PAR 4", "PAR 8", "tablet")
              .map(
                  name ->
                      Spectrum.of(
                          name, new double[] {200, 201}, new double[] {1, 2}, Unit.ABSORBANCE))
              .toList(),
          List.of());
  private final SheetModel model = new SheetModel(set);

  private List<Double> known() {
    SampleSheet sheet = set.sheet(new Warnings());
    return sheet.samples().stream()
        .map(sample -> sample.known(sheet.components().get(0)).orElse(-1))
        .toList();
  }

  @Test
  void anExcludedRowGetsAColumnForItsReasonAndIsSavedWithIt() {
    model.mark(new int[] {1}, Role.EXCLUDED);
    model.mark(new int[] {2}, Role.EXCLUDED);
    model.setValueAt("bubble, seen late", 1, model.column("reason"));
    String saved = new String(SheetFiles.bytes(set.sheet(new Warnings())), UTF_8);
    assertThat(SheetFiles.fromGrid(CellGrid.parse("saved", saved), new Warnings()).samples())
        .extracting(sample -> sample.role() + ":" + sample.reason())
        .containsExactly("unknown:", "excluded:bubble, seen late", "excluded:");
  }

  @Test
  void cellsFromASpreadsheetGoInAtTheSelectionAndCanBeUndone() {
    model.addColumn("paracetamol (µg/mL)");
    model.paste("standard\t4,5\r\nstandard\t8\r\n", 0, 1, new Warnings());
    assertThat(known()).containsExactly(4.5, 8.0, -1.0);
    model.undo();
    assertThat(known()).containsExactly(-1.0, -1.0, -1.0);
  }

  @Test
  void aTableWithItsHeaderIsMatchedByName() {
    model.paste(
        "Sample\tRole\tparacetamol\npar 8\tstandard\t8\npar 4\tstandard\t4\n",
        -1,
        -1,
        new Warnings());
    assertThat(known()).containsExactly(8.0, 4.0, -1.0);
  }

  @Test
  void aBlockThatDoesNotFitChangesNothing() {
    List<List<String>> before = set.rows();
    assertThatThrownBy(() -> model.paste("1\t2\t3", 0, 1, new Warnings()))
        .hasMessageContaining("do not fit");
    assertThat(set.rows()).isEqualTo(before);
  }

  @Test
  void namesFillTheSheet() {
    model.replace(SheetModel.fromNames(set));
    assertThat(known()).containsExactly(4.0, 8.0, -1.0);
  }

  private static OpenSpectra tablets() {
    return new OpenSpectra("tablets", Examples.named("tablets").spectra(), List.of());
  }

  @Test
  void aDrugGetsItsUnitAndItsLabelClaimOnce() {
    OpenSpectra tablets = tablets();
    SheetModel sheet = new SheetModel(tablets);
    sheet.addComponent(" V(IV) ", "mmol/L");
    sheet.addComponent("caffeine (mg/L)", "µg/mL");
    sheet.addOther("label claim");
    sheet.addOther("label claim");
    assertThat(tablets.rows().get(0))
        .containsExactly(
            "sample",
            "role",
            "V(IV) (mmol/L)",
            "caffeine (mg/L)",
            "label claim V(IV) (mg)",
            "label claim caffeine (mg)");
    assertThatThrownBy(() -> sheet.addComponent("Caffeine", "mg/L"))
        .hasMessageContaining("already");
  }

  @Test
  void typingOverACellReplacesItAndCountsWithoutEnter() throws Exception {
    SheetModel sheet = new SheetModel(tablets());
    sheet.addComponent("paracetamol", "µg/mL");
    sheet.setValueAt("4", 0, 2);
    SwingUtilities.invokeAndWait(
        () -> {
          SheetTable cells = new SheetTable(sheet);
          cells.editCellAt(0, 2);
          ((JTextField) cells.getEditorComponent()).replaceSelection("5");
          cells.finishTyping();
        });
    assertThat(sheet.getValueAt(0, 2)).isEqualTo("5");
  }

  @Test
  void eachDrugGetsItsOwnPurityAndLimitsAndADilutionStaysAsItWasTyped() {
    model.addComponent("PAR", "µg/mL");
    Stream.of("purity", "purity", "salt factor", "specification", "dilution")
        .forEach(model::addOther);
    assertThat(set.rows().get(0))
        .endsWith("purity PAR (%)", "salt factor PAR", "specification PAR (%)", "dilution");
    model.paste("95,0-105,0\t100 mL, 5 to 50", 2, 5, new Warnings());
    model.replace(set.sheet(new Warnings()));
    assertThat(set.rows().get(3)).contains("95,0-105,0", "100 mL, 5 to 50");
    assertThat(set.sheet(new Warnings()).samples().get(2).number(Heading.DILUTION)).hasValue(1000);
    model.setValueAt("1:10", 2, model.column("dilution"));
    Warnings status = new Warnings();
    set.sheet(status);
    assertThat(status.list().toString()).contains("1:10", "ambiguous");
  }

  @Test
  void aCopiedCellWithALineBreakShiftsNoRow() {
    model.addColumn("notes");
    model.addColumn("PAR");
    model.paste("\"new \"\"A\"\"\nflask\"\t4\r\n5\" cell\t8\r\n\t\r\n", 0, 2, new Warnings());
    assertThat(set.rows().subList(1, set.rows().size()))
        .containsExactly(
            List.of("PAR 4", "unknown", "new \"A\" flask", "4"),
            List.of("PAR 8", "unknown", "5\" cell", "8"),
            List.of("tablet", "unknown", "", ""));
  }

  @Test
  void undoDoesNotThrowAwayASheetThatACommandHasBrought() {
    model.addColumn("caffeine");
    set.setSheet(SheetModel.fromNames(set));
    model.reload();
    model.undo();
    assertThat(known()).containsExactly(4.0, 8.0, -1.0);
  }

  @Test
  void aLabelClaimCanBeAddedBeforeTheStandardsHaveConcentrations() {
    model.addComponent("PAR", "µg/mL");
    model.mark(new int[] {0}, Role.STANDARD);
    model.addOther("label claim");
    assertThat(set.rows().get(0)).endsWith("PAR (µg/mL)", "label claim PAR (mg)");
  }
}
