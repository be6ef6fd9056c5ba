package org.assayj.io.cells;

import java.util.regex.Pattern;
import org.assayj.Lists;
import org.assayj.io.content.TextFile;

/** Takes the Markdown off a table that was copied from a message or a web page. */
final class Markdown {
  private static final String FENCE = "```";
  private static final Pattern RULE = Pattern.compile("[ |]*+:?--[-: ]*+\\|[-:| ]*+");

  private Markdown() {}

  /** Empties the lines that are not the table's, so that the others keep their numbers. */
  static String strip(String text) {
    boolean fenced =
        text.contains(FENCE) && Lists.filter(TextFile.lines(text), Markdown::isFence).size() > 1;
    if (!fenced
        && !(text.indexOf('|') >= 0 && TextFile.lines(text).stream().anyMatch(Markdown::isRule))) {
      return text;
    }
    StringBuilder table = new StringBuilder();
    boolean inside = !fenced;
    for (String line : TextFile.eachLine(text)) {
      if (fenced && isFence(line)) {
        inside = !inside;
      } else if (inside && !isRule(line)) {
        table.append(line.contains("|") ? line.replace("**", "") : line);
      }
      table.append('\n');
    }
    return table.toString();
  }

  private static boolean isFence(String line) {
    return line.trim().startsWith(FENCE);
  }

  private static boolean isRule(String line) {
    return RULE.matcher(line).matches();
  }
}
