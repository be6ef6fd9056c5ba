package org.assayj.plugin.dialogs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.swing.JTable;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Progress;
import org.assayj.plugin.Call;
import org.assayj.plugin.command.Invocation;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Runner;
import org.assayj.plugin.options.Catalog;
import org.assayj.plugin.windows.TableView;
import org.assayj.report.Column;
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

  @Test
  void anErrorGoesToTheFieldOfItsOptionWhateverItsWords() {
    Form form = form("Ratio Difference");
    assertThat(form.inDialogWords(InputException.at("wavelengths", "give two.").problem()))
        .isEqualTo("Wavelengths (nm): give two.");
    assertThat(
            form.inDialogWords(InputException.in("a.csv", " is empty.").problem().under("samples")))
        .isEqualTo("Sample sheet: a.csv is empty.");
    // A component may have the name of an option.
    assertThat(form.inDialogWords(new InputException("divisor: it has no standards.").problem()))
        .isEqualTo("divisor: it has no standards.");
  }

  @ParameterizedTest
  @MethodSource("org.assayj.plugin.CommandContractTest#labels")
  void aDialogLeadsWithFewEnoughOptionsForASmallScreen(String label) {
    assertThat(form(label).fields.stream().filter(field -> field.panel.isVisible()))
        .hasSizeLessThanOrEqualTo(12);
  }

  @Test
  void aDragOrAClickMovesTheNearestOfSeveralRanges() {
    Field ranges =
        Lists.first(form("Area Under Curve").fields, field -> field.option.key().equals("ranges"))
            .orElseThrow();
    ranges.hint("240-250,268-278", false);
    ranges.drag(285, 272);
    assertThat(ranges.value()).isEqualTo("240-250,272-285");
    ranges.click(238, false);
    assertThat(ranges.value()).isEqualTo("238-250,272-285");
  }

  @Test
  void resultsShowTheUnknownsFirstWithTheUnitBesideTheNumbers() {
    Call.of("Open AssayJ Example");
    JTable view =
        TableView.cells(
            Runner.perform(
                Invocation.of("Ratio Difference", Map.of("wavelengths", "243,273")).command(),
                new Run("Ratio Difference", Progress.NONE)));
    Call.startAfresh();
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ratio Difference | wavelengths | 209,1; 226,7 | 209.1 | 230 | 230,226.7",
        "Ratio Subtraction | plateau | 280 to 290 nm | 280 | 295 | 290-295"
      })
  void aDraggedMarkMovesItsOwnWavelengthHoweverThatWasTyped(
      String label, String key, String typed, double from, double to, String expected) {
    Field field = form(label).field(key).orElseThrow();
    field.set(typed);
    field.move(from, to);
    assertThat(field.value()).isEqualTo(expected);
  }

  @Test
  void everyFlagIsExplainedUnderItsTable() {
    assertThat(
            FlagWords.key(
                Table.builder("Results", Column.FLAGS).add(Set.of(Flag.values())).build()))
        .hasSameSizeAs(Flag.values());
  }
}
