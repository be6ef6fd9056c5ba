package org.assayj.io.instrument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.io.content.InputFiles;
import org.assayj.io.content.TextFile;
import org.assayj.io.scan.ExportHeader;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.assayj.spectrum.Spectrum;
import org.assayj.stats.Vectors;

/** JCAMP-DX: blocks of labelled records, each block from its title to its end. */
final class JcampReader {
  /** A private record for the exact unit, which the standard's few words cannot hold. */
  static final String EXPORTED_UNIT = "$ASSAYJ UNIT";

  private static final Pattern START =
      Pattern.compile("(?i)\\s*+(\\$\\$.*+\\s++){0,20}+## ?(TITLE|JCAMP.?DX) ?=");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");
  private static final Pattern FILLERS = Pattern.compile("[\\s/_-]");

  private final String source;
  private final List<Scan> scans = new ArrayList<>();
  private final Map<String, String> records = new HashMap<>();
  private final List<String> data = new ArrayList<>();
  private long total;

  private JcampReader(String source) {
    this.source = source;
  }

  static boolean recognises(TextFile file) {
    return START.matcher(file.text).region(0, Math.min(file.text.length(), 4096)).lookingAt();
  }

  static List<Scan> read(TextFile file, Warnings warnings) {
    JcampReader reader = new JcampReader(file.source);
    int open = 0;
    boolean inData = false;
    for (Iterator<String> lines = TextFile.lines(file.text).iterator(); lines.hasNext(); ) {
      String line = lines.next();
      line = (line.contains("$$") ? line.substring(0, line.indexOf("$$")) : line).trim();
      if (!line.startsWith("##")) {
        if (inData && !line.isEmpty()) {
          reader.data.add(line);
        }
        continue;
      }
      String[] record = line.substring(2).split("=", 2);
      String label = key(record[0]);
      if (label.equals("TITLE") || label.equals("END")) {
        open += label.equals("END") ? -1 : 1;
        reader.endBlock();
      }
      inData = label.equals("XYDATA") || label.equals("XYPOINTS");
      reader.records.put(inData ? "XYDATA" : label, record.length > 1 ? record[1].trim() : "");
    }
    // Writers forget the last record, so only a block without its count, or an outer one, needs it.
    boolean counted = open == 1 && reader.records.containsKey("NPOINTS") && reader.scans.isEmpty();
    if (open > 0 && (!counted || file.endsInMidLine())) {
      throw InputFiles.damaged(file.source, "it lacks the closing ##END");
    }
    reader.endBlock();
    return reader.scans;
  }

  private static String key(String label) {
    return FILLERS.matcher(label).replaceAll("").toUpperCase(Locale.ROOT);
  }

  private void endBlock() {
    if (records.containsKey("XYDATA") && !ScanWords.isSpread(text("YUNITS"))) {
      if (Stream.of("FIRSTX", "LASTX", "FIRSTY", "YFACTOR")
          .anyMatch(label -> text(label).contains(","))) {
        // Against the standard, some programs follow a locale with decimal commas.
        data.replaceAll(line -> DECIMAL_COMMA.matcher(line).replaceAll("."));
      }
      Scan scan = text("XYDATA").contains("++") ? even() : pairs();
      // Repeat counts let a few bytes stand for millions of points.
      total += scan.x.length;
      InputFiles.requireSize(source, 16 * total);
      String axis = text("XUNITS");
      String exported = text(key(EXPORTED_UNIT));
      scan.exported = !exported.isEmpty();
      scan.unit =
          scan.exported ? ExportHeader.parse(exported) : ScanWords.statedUnit(text("YUNITS"));
      scan.otherAxis = ScanWords.statedAxis(axis);
      scan.name = text("TITLE");
      scan.instrument = text("SPECTROMETERDATASYSTEM");
      scans.add(scan);
    }
    records.clear();
    data.clear();
  }

  private Scan even() {
    int points = InputFiles.requirePoints(source, number("NPOINTS"));
    double[] y = JcampNumbers.ordinates(source, data, points);
    requireCount(y.length, points);
    double factor = factor("YFACTOR");
    return Scan.spanning(
        number("FIRSTX"), number("LASTX"), Arrays.stream(y).map(v -> v * factor).toArray());
  }

  private Scan pairs() {
    boolean counted = records.containsKey("NPOINTS");
    int points =
        counted ? InputFiles.requirePoints(source, number("NPOINTS")) : Spectrum.MOST_POINTS;
    double[] xy = JcampNumbers.pairs(source, data, points);
    if (xy.length % 2 != 0) {
      throw InputFiles.damaged(source, "a wavelength has no value");
    }
    requireCount(xy.length / 2, counted ? points : xy.length / 2);
    double xFactor = factor("XFACTOR");
    double yFactor = factor("YFACTOR");
    return new Scan(
        Vectors.of(xy.length / 2, i -> xy[2 * i] * xFactor),
        Vectors.of(xy.length / 2, i -> xy[2 * i + 1] * yFactor));
  }

  private void requireCount(int found, int stated) {
    if (found != stated) {
      throw InputFiles.miscounted(source, stated, found);
    }
  }

  private String text(String label) {
    return records.getOrDefault(label, "");
  }

  private double factor(String label) {
    return text(label).isEmpty() ? 1 : number(label);
  }

  private double number(String label) {
    return Numbers.parse(text(label))
        .orElseThrow(
            () -> InputException.in(source, " has no number in ##" + label + ". Export it again."));
  }
}
