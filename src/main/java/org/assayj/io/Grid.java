package org.assayj.io;

import java.nio.file.Path;
import java.util.List;
import org.assayj.Internal;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.content.TextFile;

/** A table from a file, a window or the clipboard, as the rest of AssayJ passes it about. */
@Internal
public final class Grid {
  final CellGrid cells;

  private Grid(CellGrid cells) {
    this.cells = cells;
  }

  /** Text in any encoding with any separator, or the first filled sheet of an Excel workbook. */
  public static Grid read(Path file) {
    return new Grid(CellGrid.read(file).get(0));
  }

  /** Text as pasted from a spreadsheet. */
  public static Grid parse(String source, String text) {
    return new Grid(CellGrid.parse(new TextFile(source, text)));
  }

  /** Cells that are already apart. A point in them always marks decimals; a comma may too. */
  public static Grid of(String source, List<List<String>> rows) {
    return new Grid(CellGrid.of(source, rows));
  }

  /** The name of the file or window. */
  public String source() {
    return cells.source();
  }

  /** The cells without outer spaces. Shorter rows are filled up with empty cells. */
  public List<List<String>> rows() {
    return cells.rows();
  }

  /** Passes on what had to be guessed to read the cells. */
  public void report(Warnings warnings) {
    cells.report(warnings);
  }
}
