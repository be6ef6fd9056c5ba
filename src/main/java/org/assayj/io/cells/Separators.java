package org.assayj.io.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.assayj.Lists;
import org.assayj.io.content.TextFile;
import org.assayj.study.Header;
import org.assayj.study.Heading;

/** Finds the mark that parts the cells of a text table. */
final class Separators {
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
  private static final Pattern SPACE_BETWEEN_NUMBERS = Pattern.compile("\\d\\.? +[-+.]?\\d");

  private static final String SEPARATORS = "\t;؛；|,،，";

  /** The search reads at most so many lines. */
  private static final int SAMPLE_LINES = 400;

  /** A header of known words is looked for in so many lines. */
  private static final int HEADER_LINES = 40;

  /** So many of a header's cells are looked at. */
  private static final int HEADER_CELLS = 60;

  /** So many characters of a line are looked at, since a row may hold a whole spectrum. */
  private static final int SAMPLE_WIDTH = 2000;

  /** So many lines of numbers settle the question, and end the search. */
  private static final int ENOUGH_NUMERIC_LINES = 20;

  private Separators() {}

  /**
   * Rows of numbers decide where there are any, since titles and trailers hold all kinds of marks.
   */
  static char find(String text) {
    List<String> all = new ArrayList<>();
    List<String> numeric = new ArrayList<>();
    for (Iterator<String> lines = TextFile.eachLine(text).iterator();
        lines.hasNext() && all.size() < SAMPLE_LINES && numeric.size() < ENOUGH_NUMERIC_LINES; ) {
      String line = lines.next();
      line = line.substring(0, Math.min(line.length(), SAMPLE_WIDTH));
      if (!line.trim().isEmpty() && !line.startsWith("#")) {
        all.add(line.indexOf('"') < 0 ? line : QUOTED.matcher(line).replaceAll("0"));
        if (isNumeric(line) && hasSeveralCells(all.get(all.size() - 1))) {
          numeric.add(all.get(all.size() - 1));
        }
      }
    }
    boolean byNumbers = numeric.size() >= Math.min(ENOUGH_NUMERIC_LINES, (all.size() + 1) / 2);
    // Names and notes may hold any mark, but only the separator parts a header into known words.
    Optional<Character> ofHeader = byNumbers ? Optional.empty() : ofHeader(all);
    if (ofHeader.isPresent()) {
      return ofHeader.get();
    }
    List<String> evidence = byNumbers ? numeric : all;
    if (byNumbers && numeric.stream().allMatch(Separators::isSpacedNumbers)) {
      return numeric.isEmpty() ? ',' : ' ';
    }
    if (byNumbers
        && numeric.stream()
            .allMatch(line -> isSpacedNumbers(line) || line.trim().indexOf('\t') >= 0)) {
      return '\t';
    }
    List<Integer> counts =
        Lists.of(SEPARATORS.length(), i -> linesWith(SEPARATORS.charAt(i), evidence));
    int most = Collections.max(counts);
    for (int i = 0; i < counts.size(); i++) {
      if (2 * counts.get(i) > most) {
        return SEPARATORS.charAt(i);
      }
    }
    return all.size() > 1 && all.stream().allMatch(line -> line.trim().contains(" ")) ? ' ' : ',';
  }

  private static Optional<Character> ofHeader(List<String> lines) {
    for (String line : lines.subList(0, Math.min(lines.size(), HEADER_LINES))) {
      for (int i = 0; i < SEPARATORS.length(); i++) {
        char mark = SEPARATORS.charAt(i);
        long known =
            Arrays.stream(line.split("[" + mark + "]", HEADER_CELLS))
                .map(cell -> Header.of(cell.trim()).heading)
                .filter(one -> one != Heading.OTHER)
                .distinct()
                .count();
        // A title such as "Sample, lot" has its mark in no line of data.
        if (known > 1 && 2 * linesWith(mark, lines) >= lines.size()) {
          return Optional.of(mark);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isSpacedNumbers(String line) {
    return !hasAny(line.trim(), "\t;|") && SPACE_BETWEEN_NUMBERS.matcher(line).find();
  }

  private static boolean hasSeveralCells(String line) {
    return hasAny(line.trim(), " " + SEPARATORS);
  }

  private static boolean hasAny(String line, String marks) {
    for (int i = 0; i < marks.length(); i++) {
      if (line.indexOf(marks.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static int linesWith(char mark, List<String> lines) {
    int count = 0;
    for (String line : lines) {
      count += line.indexOf(mark) >= 0 ? 1 : 0;
    }
    return count;
  }

  static boolean isNumeric(String line) {
    boolean digit = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      digit |= Character.isDigit(c);
      if ((Character.isLetter(c) && c != 'e' && c != 'E') || c == '/' || c == ':') {
        return false;
      }
    }
    return digit;
  }
}
