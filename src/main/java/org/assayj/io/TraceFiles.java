package org.assayj.io;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.content.InputFiles;
import org.assayj.io.scan.Scan;
import org.assayj.io.sheet.SheetReader;
import org.assayj.io.table.TableTraces;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;

/** Reads densitogram traces: distance or Rf, and a column or a row of signal for each lane. */
@Internal
public final class TraceFiles {
  private TraceFiles() {}

  /** The traces of a text file or workbook. */
  public static List<Trace> read(Path file, Warnings warnings) {
    return traces(CellGrid.read(file), warnings);
  }

  /** The traces from left to right, and from top to bottom where tables are stacked. */
  public static List<Trace> fromGrid(CellGrid grid, Warnings warnings) {
    return traces(Collections.singletonList(grid), warnings);
  }

  static List<Trace> traces(List<CellGrid> tabs, Warnings warnings) {
    for (CellGrid tab : tabs) {
      List<Scan> scans = TableTraces.find(tab, warnings);
      if (!scans.isEmpty()) {
        if (tabs.stream().filter(other -> !SheetReader.isSheet(other)).count() > 1) {
          warnings.leftOut(
              "Traces were read from " + tab.source() + " alone. Put all lanes on one sheet.");
        }
        return Lists.map(scans, scan -> trace(tab.source(), scan, warnings));
      }
    }
    throw new InputException(
        tabs.get(0).source()
            + " holds no traces. Give a table with a column headed \"Distance (mm)\" or \"Rf\", and"
            + " a column for each lane.");
  }

  private static Trace trace(String source, Scan scan, Warnings warnings) {
    if (scan.x.length < 2) {
      throw InputException.in(
          source,
          ": trace "
              + InputFiles.quote(scan.name)
              + " lacks values. Fill in its cells, or remove the column.");
    }
    for (int i = 0; i < scan.x.length; i++) {
      if (Double.isNaN(scan.y[i])) {
        throw InputException.in(
            source,
            ": trace "
                + InputFiles.quote(scan.name)
                + " lacks values, first at position "
                + Numbers.exact(scan.x[i])
                + ". Fill in its cells, or remove the column.");
      }
    }
    InputFiles.requirePoints(source, scan.x.length);
    Spectrum sorted = Spectrum.of(scan.name, scan.x, scan.y, Unit.UNSTATED);
    if (sorted.axis().size() < scan.x.length) {
      warnings.on(source).adjusted(" repeats some positions. The values at each were averaged.");
    }
    return new Trace(scan.name, scan.otherAxis, sorted.axis().toArray(), sorted.values());
  }

  /** The signal along one lane. */
  public static final class Trace {
    private final String name;
    private final String xHeader;
    private final double[] x;
    private final double[] signal;

    private Trace(String name, String xHeader, double[] x, double[] signal) {
      this.name = name;
      this.xHeader = xHeader;
      this.x = x;
      this.signal = signal;
    }

    /** The header of the lane's column; "Lane 1" and so on where it has none. */
    public String name() {
      return name;
    }

    /** The header of the x column, such as "Rf" or "Distance (mm)"; empty text if it has none. */
    public String xHeader() {
      return xHeader;
    }

    /** Strictly ascending positions. */
    public double[] x() {
      return x.clone();
    }

    /** A finite value at each position. */
    public double[] signal() {
      return signal.clone();
    }
  }
}
