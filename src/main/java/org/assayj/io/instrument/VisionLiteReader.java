package org.assayj.io.instrument;

import java.util.Collections;
import java.util.List;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.io.content.InputFiles;
import org.assayj.io.content.TextFile;
import org.assayj.io.scan.Account;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;

/** Thermo VISIONlite .dsp: one value to a line, each in its fixed place. */
final class VisionLiteReader {

  private VisionLiteReader() {}

  static boolean recognises(TextFile file) {
    return file.text.startsWith("sinacsa");
  }

  static List<Scan> read(TextFile file, Account account) {
    String source = file.source;
    List<String> lines = Lists.map(TextFile.lines(file.text), String::trim);
    int data = lines.indexOf("#DATA") + 1;
    if (data <= 10) {
      throw InputFiles.damaged(source, "it has no #DATA line");
    }
    int points = InputFiles.requirePoints(source, number(source, lines, 8));
    if (data + points > lines.size()) {
      throw InputFiles.miscounted(source, points, lines.size() - data);
    }
    if (data + points == lines.size() && file.endsInMidLine()) {
      throw InputFiles.damaged(source, "it ends in the middle of a line");
    }
    double[] y = new double[points];
    for (int i = 0; i < points; i++) {
      y[i] = number(source, lines, data + i);
    }
    if (data + points < lines.size() && Numbers.parse(lines.get(data + points)).isPresent()) {
      long held = lines.stream().skip(data).filter(line -> Numbers.parse(line).isPresent()).count();
      throw InputFiles.miscounted(source, points, (int) held);
    }
    if (lines.lastIndexOf("#DATA") >= data) {
      account.leaveOut(
          "the data from line " + (data + points + 1) + " on",
          "since only one scan is expected. Save each by itself");
    }
    Scan scan = Scan.spanning(number(source, lines, 5), number(source, lines, 6), y);
    scan.otherAxis = ScanWords.statedAxis(lines.get(4));
    scan.unit = ScanWords.statedUnit(lines.get(9));
    scan.instrument = "Thermo VISIONlite";
    return Collections.singletonList(scan);
  }

  private static double number(String source, List<String> lines, int index) {
    return Numbers.parse(lines.get(index))
        .orElseThrow(() -> InputFiles.damaged(source, "line " + (index + 1) + " is not a number"));
  }
}
