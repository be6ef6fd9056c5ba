package org.assayj.io.cells;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assayj.Warnings;
import org.assayj.io.content.TextFile;

/**
 * Splits a text table into cells. CSV libraries do not serve here: instruments and people put
 * spaces before quotes, and leave quotes open in titles.
 */
final class DelimitedText {
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?[\r\n]");

  private static final Pattern WORD =
      Pattern.compile(
          "\"([^\"]*)\"|(?:# )?\\S+(?: (?:\\([^()]{0,40}\\)|\\[[^\\[\\]]{0,40}\\]|nm\\b\\.?))?");

  private static final Pattern WIDE_SPACE = Pattern.compile(" {2,}");

  private DelimitedText() {}

  static CellGrid split(TextFile file, Warnings warnings) {
    String text = Markdown.strip(file.text);
    Matcher declared = DECLARED.matcher(text);
    boolean hasHint = declared.lookingAt();
    char separator = hasHint ? declared.group(1).charAt(0) : Separators.find(text);
    String body = hasHint ? text.substring(declared.end() - 1) : text;
    GridBuilder grid = new GridBuilder(file.source, separator, warnings);
    if (file.endsInMidLine()) {
      grid.endInMidLine();
    }
    if (separator == ' ' || separator == '"') {
      int line = 0;
      for (String row : TextFile.eachLine(body)) {
        grid.add(++line, words(row));
      }
      return grid.build();
    }
    addCells(separator == '\t' ? MixedSpaces.toTabs(body) : body, separator, grid);
    return grid.build();
  }

  private static void addCells(String body, char separator, GridBuilder grid) {
    char[] characters = body.toCharArray();
    grid.packInto(characters);
    int line = 1;
    int lineEnds = 0;
    for (int at = 0; at < characters.length; at++) {
      while (at < characters.length && characters[at] == ' ') {
        at++;
      }
      boolean quoted = at < characters.length && characters[at] == '"';
      int close = quoted ? closingQuote(body, at, separator) : -1;
      int end = cellEnd(characters, Math.max(at, close), separator);
      if (close < 0) {
        grid.addCell(characters, at, end);
      } else {
        char[] cell = body.substring(at + 1, close).replace("\"\"", "\"").toCharArray();
        grid.addCell(cell, 0, cell.length);
        for (char c : cell) {
          lineEnds += c == '\n' ? 1 : 0;
        }
      }
      at = end;
      if (at + 1 >= characters.length || characters[at] != separator) {
        grid.endRow(line);
        line += lineEnds + 1;
        lineEnds = 0;
        at +=
            at + 1 < characters.length && characters[at] == '\r' && characters[at + 1] == '\n'
                ? 1
                : 0;
      }
    }
  }

  private static int cellEnd(char[] text, int from, char separator) {
    int end = from;
    while (end < text.length && text[end] != separator && text[end] != '\n' && text[end] != '\r') {
      end++;
    }
    return end;
  }

  /** The quote that closes a cell, or -1: a quote that nothing closes is an ordinary character. */
  private static int closingQuote(String text, int open, char separator) {
    int close = text.indexOf('"', open + 1);
    while (close >= 0 && text.startsWith("\"\"", close)) {
      close = text.indexOf('"', close + 2);
    }
    int after = close + 1;
    while (close >= 0 && after < text.length() && text.charAt(after) == ' ') {
      after++;
    }
    boolean ends = after == text.length() || ("\r\n" + separator).indexOf(text.charAt(after)) >= 0;
    return close >= 0 && ends ? close : -1;
  }

  /** A bracketed unit stays with its word, and in aligned columns a name may hold single spaces. */
  static List<String> words(String line) {
    String trimmed = line.trim();
    List<String> words = new ArrayList<>();
    if (trimmed.indexOf('\t') >= 0) {
      // Among rows of spaces, a line with tabs shows its own names and its empty cells.
      for (String cell : line.split("\t", -1)) {
        String bare = cell.trim().replaceFirst("^\"(.*)\"$", "$1");
        words.addAll(
            Separators.isNumeric(trimmed) && !bare.isEmpty()
                ? words(bare)
                : Collections.singletonList(bare));
      }
      return words;
    }
    if (trimmed.contains("  ") && trimmed.indexOf('"') < 0 && !Separators.isNumeric(trimmed)) {
      for (String cell : WIDE_SPACE.split(trimmed, -1)) {
        words.addAll(Separators.isNumeric(cell) ? words(cell) : Collections.singletonList(cell));
      }
      return words;
    }
    for (Matcher word = WORD.matcher(trimmed); word.find(); ) {
      words.add(word.group(1) == null ? word.group() : word.group(1));
    }
    return words;
  }
}
