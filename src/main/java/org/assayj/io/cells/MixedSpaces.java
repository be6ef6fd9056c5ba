package org.assayj.io.cells;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.io.content.TextFile;

/** Mends a table of tabs in which some rows, or the header, are parted by spaces. */
final class MixedSpaces {
  private static final Pattern INNER_SPACE = Pattern.compile("(?<=[\\d.]) +(?=[-+.\\d])");
  private static final Pattern THOUSANDS =
      Pattern.compile(" *[-+]?[1-9]\\d{0,2}( \\d{3})+([.,]\\d+)? *");

  private static final Pattern AXIS =
      Pattern.compile(
          "(?iu)[#\"\\s]*(w\\S*(len|l[äa]e?ng)|wave|wl\\b|nm\\b|lambda|λ|x\\b|distance|position|rf\\b)");

  /** The first numbers of neighbouring rows differ by less than this, in nm or mm. */
  private static final double NEAR = 26;

  private final List<String> lines;

  private MixedSpaces(String text) {
    lines = TextFile.lines(text);
  }

  /** The same text with tabs in place of the spaces that part cells. */
  static String toTabs(String text) {
    // Most files have their last space in the header, and the line after it is all that matters.
    int lineEnd = text.indexOf('\n', text.lastIndexOf(' ') + 1);
    int nextEnd = lineEnd < 0 ? -1 : text.indexOf('\n', lineEnd + 1);
    int end = nextEnd < 0 ? text.length() : nextEnd + 1;
    MixedSpaces table = new MixedSpaces(text.substring(0, end));
    List<String> mended = Lists.of(table.lines.size(), table::mended);
    return mended.equals(table.lines)
        ? text
        : String.join("\n", mended) + "\n" + text.substring(end);
  }

  private String mended(int index) {
    String line = lines.get(index);
    if (line.indexOf(' ') < 0) {
      return line;
    }
    if (isRow(index)) {
      return INNER_SPACE.matcher(line).find()
              && (goesWith(index, index - 1) || goesWith(index, index + 1))
          ? parted(line)
          : line;
    }
    if (!isRow(index + 1) || !AXIS.matcher(line).lookingAt()) {
      return line;
    }
    // A title may start with "Wavelength" too, but has not a word for each column.
    int width = cells(parted(lines.get(index + 1))).length;
    List<String> words = DelimitedText.words(line.replace('\t', ' '));
    boolean header =
        cells(line).length < width
            && words.size() > 1
            && (words.size() == width || (words.size() == 2 && line.indexOf('\t') < 0))
            && !words.get(1).matches("(?i)scan|spectr.*|\\d{3}.*");
    return header ? String.join("\t", words) : line;
  }

  private boolean isRow(int index) {
    return index >= 0
        && index < lines.size()
        && !lines.get(index).startsWith("\t")
        && Separators.isNumeric(lines.get(index));
  }

  /** A name such as "6 1", and thousands that a space sets apart, stay whole. */
  private boolean goesWith(int index, int neighbour) {
    if (!isRow(neighbour)) {
      return false;
    }
    String line = lines.get(index);
    String other = lines.get(neighbour);
    String[] own = cells(parted(line));
    String[] others = cells(parted(other));
    double first = Numbers.parse(own[0].trim()).orElse(Double.NaN);
    if (own.length != others.length
        || !(Math.abs(first - Numbers.parse(others[0].trim()).orElse(Double.NaN)) < NEAR)) {
      return false;
    }
    return line.indexOf('\t') < 0
        || cells(line).length != cells(other).length
        || partsNumbers(line)
        || partsNumbers(other);
  }

  private static boolean partsNumbers(String line) {
    return Arrays.stream(cells(line))
        .anyMatch(
            cell ->
                INNER_SPACE.matcher(cell).find()
                    && !THOUSANDS.matcher(cell).matches()
                    && cell.matches(".*([.,]|\\d{3}).*"));
  }

  private static String parted(String line) {
    return INNER_SPACE.matcher(line).replaceAll("\t");
  }

  private static String[] cells(String line) {
    return line.trim().split("\t", -1);
  }
}
