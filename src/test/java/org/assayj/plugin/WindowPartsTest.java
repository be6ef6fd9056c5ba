package org.assayj.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.JTable;
import org.assayj.Progress;
import org.assayj.report.FlagWords;
import org.assayj.report.Table;
import org.assayj.study.Flag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The parts of the windows that can be worked without a display. */
class WindowPartsTest {
  private static Form form(String label) {
    return new Form(Catalog.find(label).className, Map.of(), () -> {}, field -> {});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wavelengths: 999 nm is outside the scan.|Wavelengths (nm): 999 nm is outside the scan.",
        "samples: there is none.|Sample sheet: there is none.",
        "ceiling=1,200 is ambiguous.|Saturated from (absorbance): 1,200 is ambiguous.",
        "caffeine: no standards.|caffeine: no standards."
      })
  void aDialogNamesTheFieldAndNotItsMacroKey(String error, String shown) {
    assertThat(form("Ratio Difference").inDialogWords(error)).isEqualTo(shown);
  }

  @ParameterizedTest
  @MethodSource("org.assayj.plugin.CommandContractTest#labels")
  void aDialogLeadsWithFewEnoughOptionsForASmallScreen(String label) {
    assertThat(form(label).fields.stream().filter(field -> field.panel.isVisible()))
        .hasSizeLessThanOrEqualTo(12);
  }

  @Test
  void resultsShowTheUnknownsFirstWithTheUnitBesideTheNumbers() {
    Call.of("Open AssayJ Example");
    JTable view =
        TableView.cells(
            new Invocation(
                    Catalog.find("Ratio Difference").className, Map.of("wavelengths", "243,273"))
                .command()
                .perform(new Run("Ratio Difference", Progress.NONE)));
    Call.closeAllSpectra();
    assertThat(IntStream.range(0, view.getColumnCount()).mapToObj(view::getColumnName))
        .containsExactly(
            "Sample",
            "Role",
            "Component",
            "Found",
            "Uncertainty",
            "Unit",
            "Known",
            "Recovery %",
            "Flags",
            "Method");
    assertThat(view.getValueAt(0, 0)).isEqualTo("tablet 1");
    assertThat(view.getValueAt(0, 5)).isEqualTo("µg/mL");
  }

  @Test
  void everyFlagIsExplainedUnderItsTable() {
    assertThat(
            FlagWords.key(
                Table.builder("Results", "Flags").add(Flag.join(List.of(Flag.values()))).build()))
        .hasSameSizeAs(Flag.values());
  }
}
