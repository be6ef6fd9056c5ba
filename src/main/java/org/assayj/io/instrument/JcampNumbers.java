package org.assayj.io.instrument;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.assayj.io.content.InputFiles;

/** Decodes the data lines of JCAMP-DX: plain, packed, squeezed, as differences and with repeats. */
final class JcampNumbers {
  /** Letters that no plain number has. Without any, "E" starts an exponent and is no digit. */
  private static final Pattern COMPRESSED = Pattern.compile("[@%A-DF-Za-df-s]");

  private static final Pattern EXPONENT = Pattern.compile("[.\\d][eE][+-]\\d|\\.\\d*[eE]\\d");

  private static final Pattern SPACED = Pattern.compile("\\S\\s+\\S");

  /** The x that starts each line, by the index of the line's first value. */
  final NavigableMap<Integer, Double> lineStarts = new TreeMap<>();

  private final String source;
  private final int most;
  private double[] values = new double[256];
  private int size;
  private double difference;
  private boolean inDifferences;

  private JcampNumbers(String source, int most) {
    this.source = source;
    this.most = most;
  }

  /** The y values of lines that each start with an x; "?" gives NaN. */
  static JcampNumbers ordinates(String source, List<String> lines, int points) {
    JcampNumbers numbers = new JcampNumbers(source, points + 1);
    boolean compressed = lines.stream().anyMatch(line -> COMPRESSED.matcher(line).find());
    for (String line : lines) {
      boolean spaced = SPACED.matcher(line).find() || EXPONENT.matcher(line).find();
      numbers.decode(line, !compressed && spaced, true);
    }
    return numbers;
  }

  double[] values() {
    return Arrays.copyOf(values, size);
  }

  /** All the numbers of lines that list x and y in turn. */
  static double[] pairs(String source, List<String> lines, int points) {
    JcampNumbers numbers = new JcampNumbers(source, 2 * points + 2);
    lines.forEach(line -> numbers.decode(line, true, false));
    return numbers.values();
  }

  private void decode(String line, boolean exponents, boolean startsWithX) {
    // After a line that ends in a difference, the next repeats the last value as a check.
    boolean check = inDifferences;
    boolean abscissa = startsWithX;
    int at = 0;
    while (at < line.length()) {
      char lead = line.charAt(at);
      if (lead <= ' ' || lead == ',' || lead == ';') {
        at++;
        continue;
      }
      int end = end(line, at, exponents);
      String rest = line.substring(at + 1, end);
      at = end;
      if (abscissa) {
        abscissa = false;
        lineStarts.put(check ? size - 1 : size, value(lead, rest));
      } else if (lead == '%' || (lead >= 'J' && lead <= 'R') || (lead >= 'j' && lead <= 'r')) {
        difference = parse((lead == '%' ? 0 : lead >= 'j' ? 'i' - lead : lead - 'I') + rest);
        inDifferences = true;
        check = false;
        add(last() + difference);
      } else if (lead == 's' || (lead >= 'S' && lead <= 'Z')) {
        for (double i = parse((lead == 's' ? 9 : lead - 'R') + rest); i > 1; i--) {
          add(last() + (inDifferences ? difference : 0));
        }
      } else {
        absolute(value(lead, rest), check, at == line.length());
        check = false;
      }
    }
  }

  private void absolute(double value, boolean check, boolean endsLine) {
    inDifferences = false;
    if (!check) {
      add(value);
    } else if (Math.abs(value - last()) > 1 && !(endsLine && size == most - 1)) {
      throw InputFiles.damaged(source, "the check value after point " + size + " is wrong");
    }
  }

  private double value(char lead, String rest) {
    if (lead == '?') {
      return Double.NaN;
    }
    if (lead >= '@' && lead <= 'I') {
      return parse((lead - '@') + rest);
    }
    return lead >= 'a' && lead <= 'i' ? parse(('`' - lead) + rest) : parse(lead + rest);
  }

  private static int end(String line, int start, boolean exponents) {
    int end = start + 1;
    while (end < line.length()) {
      char c = line.charAt(end);
      boolean afterE = exponents && Character.toUpperCase(line.charAt(end - 1)) == 'E';
      boolean exponent = exponents && (c == 'e' || c == 'E' || (afterE && (c == '+' || c == '-')));
      if (!((c >= '0' && c <= '9') || c == '.' || exponent)) {
        break;
      }
      end++;
    }
    return end;
  }

  private double parse(String number) {
    try {
      return Double.parseDouble(number);
    } catch (NumberFormatException e) {
      throw InputFiles.damaged(
          source, InputFiles.quote(number) + " among its data is not a number");
    }
  }

  private double last() {
    if (size == 0) {
      throw InputFiles.damaged(source, "its data start without a value");
    }
    return values[size - 1];
  }

  private void add(double value) {
    if (size == most) {
      throw InputFiles.damaged(source, "it holds more points than its header states");
    }
    values = size < values.length ? values : Arrays.copyOf(values, 2 * size);
    values[size++] = value;
  }
}
