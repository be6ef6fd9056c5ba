package org.assayj.io.table;

import org.assayj.io.cells.CellGrid;
import java.util.regex.Matcher;
import java.util.Optional;
import java.util.regex.Pattern;
import org.assayj.io.scan.ScanWords;


/** A line such as "Mode: Absorbance", whose value may stand in a cell of its own. */
final class Setting {
  static final Pattern LABELLED = Pattern.compile("([^:=]{1,60}?)(?:\\s*[:=]|\\s{3,})\\s*+(.*)");

  /** In plain words. */
  final String label;

  final String value;

  private Setting(String label, String value) {
    this.label = ScanWords.plain(label);
    // Hitachi marks text for Excel with an apostrophe.
    this.value = value.trim().replaceFirst("^'\\s*", "");
  }

  static Optional<Setting> in(CellGrid grid, int row) {
    String first = grid.text(row, 0);
    // Spaces part a label of several words as they part the columns.
    boolean spaced = grid.separator() == ' ' && grid.text(row).matches("[^:=]+[:=].*");
    Matcher labelled = LABELLED.matcher(spaced ? grid.text(row) : first);
    if (!spaced && grid.width(row) > 1 && !first.isEmpty() && (first.endsWith(":") || !labelled.matches())) {
      return Optional.of(new Setting(first, grid.text(row).substring(first.length())));
    }
    return labelled.matches() ? Optional.of(new Setting(labelled.group(1), labelled.group(2))) : Optional.empty();
  }
}
