package org.assayj.report.page;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.assayj.Lists;
import org.assayj.report.Cell;
import org.assayj.report.Column;
import org.assayj.report.Column.Meaning;
import org.assayj.report.Digits;
import org.assayj.report.FlagWords;
import org.assayj.report.Table;
import org.assayj.report.Verdicts;
import org.owasp.encoder.Encode;

/** A table in HTML, laid out to fit the width of a printed page. */
final class HtmlTable {

  /** So many columns fit across a printed page. */
  private static final int MOST_COLUMNS = 13;

  private static final int MOST_BESIDE_NOTE = 8;

  /** In letters: short text never wraps, and long text may break anywhere. */
  private static final int SHORT_TEXT = 12;

  private static final int LONG_TEXT = 40;

  /** A table that is too wide is turned on its side if it has no more rows than this. */
  private static final int MOST_TURNED = 6;

  /** A table of verdicts may have so many more columns, since some become subheadings or notes. */
  private static final int MORE_IF_JUDGED = 5;

  /** A table of up to so many rows is kept on one page. */
  private static final int MOST_UNBROKEN = 12;

  /** Up to so many items of a cell stand each on its own line. */
  private static final int MOST_LINES = 8;

  private static final Set<Meaning> IN_CAPTION =
      EnumSet.of(
          Meaning.PROCEDURE,
          Meaning.COMPONENT,
          Meaning.QUANTITY,
          Meaning.METHOD,
          Meaning.CONDITION,
          Meaning.UNIT);
  private static final Set<Meaning> IN_SUBHEADING =
      EnumSet.of(Meaning.COMPONENT, Meaning.BATCH, Meaning.QUANTITY, Meaning.METHOD);

  private static final Set<Meaning> SUBJECTS =
      EnumSet.of(Meaning.CHARACTERISTIC, Meaning.FIGURE, Meaning.LIMIT);

  private final Table table;
  private final Map<Integer, List<String>> numbers = new HashMap<>();
  private final StringBuilder html;

  private HtmlTable(Table table, StringBuilder html) {
    this.table = table;
    this.html = html;
  }

  /**
   * Empty columns are left out, and text that is the same in all rows goes into the caption.
   * Returns the headers that it has printed.
   */
  static List<String> write(Table table, String caption, StringBuilder html) {
    List<Integer> columns = new ArrayList<>();
    List<String> constant = new ArrayList<>();
    for (int c = 0; c < table.columns().size(); c++) {
      int column = c;
      Column own = table.declared().get(c);
      List<String> cells =
          IntStream.range(0, table.rows().size())
              .mapToObj(row -> text(table, row, column))
              .distinct()
              .collect(toList());
      // The caption or the place of a table says whether its tests decide.
      if (cells.stream().allMatch(String::isEmpty) || own.meaning == Meaning.USE) {
        continue;
      }
      if (cells.size() == 1 && table.rows().size() > 1 && IN_CAPTION.contains(own.meaning)) {
        constant.add(introduction(table, own) + cells.get(0));
      } else {
        columns.add(c);
      }
    }
    if (columns.isEmpty()) {
      return Collections.emptyList();
    }
    HtmlTable writer = new HtmlTable(table, html);
    String heading =
        "<b>" + Encode.forHtml(caption) + "</b> " + Encode.forHtml(String.join(" · ", constant));
    boolean judged = table.has(Meaning.VERDICT);
    if (columns.size() > MOST_COLUMNS && table.rows().size() <= MOST_TURNED && !judged) {
      writer.turned(heading, columns);
    } else if (columns.size() <= MOST_COLUMNS + (judged ? MORE_IF_JUDGED : 0)) {
      writer.upright(heading, columns);
    } else {
      // Each part repeats the columns that say whose row it is.
      int keys = 3;
      int parts = (columns.size() - keys - 1) / (MOST_COLUMNS - keys) + 1;
      int each = (columns.size() - keys - 1) / parts + 1;
      for (int from = keys; from < columns.size(); from += each) {
        List<Integer> part = new ArrayList<>(columns.subList(0, keys));
        part.addAll(columns.subList(from, Math.min(columns.size(), from + each)));
        writer.upright(heading + (from == keys ? "" : " (continued)"), part);
      }
    }
    return Lists.map(columns, table.columns()::get);
  }

  static String verdictStyle(String verdict) {
    return "verdict " + verdict.replaceAll("[^a-z]", "");
  }

  /** The table of amounts has two units, and says which is which. */
  private static String introduction(Table table, Column column) {
    if (column.meaning != Meaning.UNIT || table.kind() != Table.Kind.AMOUNTS) {
      return column.name + ": ";
    }
    return column.equals(table.declared().get(table.place(Meaning.UNIT)))
        ? "Amount in "
        : "Found in ";
  }

  private void open(String heading, String style) {
    html.append("<table class='")
        .append(style)
        .append("'><caption>")
        .append(heading)
        .append("</caption>");
  }

  /** In a table of verdicts, the columns that say what is judged become subheadings. */
  private void upright(String heading, List<Integer> all) {
    List<Integer> over =
        Lists.filter(
            all,
            column ->
                table.has(Meaning.VERDICT)
                    && !table.has(Meaning.STAGE)
                    && table.kind() != Table.Kind.MEAN_AMOUNTS
                    && IN_SUBHEADING.contains(table.declared().get(column).meaning));
    // Beside many columns a note would be squeezed into a tall strip, so it goes under its row.
    List<Integer> under =
        Lists.filter(
            all,
            column ->
                all.size() - over.size() > MOST_BESIDE_NOTE
                    && table.declared().get(column).meaning == Meaning.NOTE
                    && table
                        .rowNumbers()
                        .anyMatch(row -> text(table, row, column).length() > LONG_TEXT));
    List<Integer> columns =
        Lists.filter(all, column -> !over.contains(column) && !under.contains(column));
    open(
        heading,
        (table.rows().size() <= MOST_UNBROKEN ? "whole" : "long")
            + (columns.size() > MOST_COLUMNS ? " dense" : ""));
    String last = "";
    html.append("<thead><tr>");
    for (int column : columns) {
      html.append(
              table.declared().get(column).meaning == Meaning.NUMBER
                      || table.rows().stream().anyMatch(row -> row.get(column).isNumber())
                  ? "<th class='n'>"
                  : "<th>")
          .append(Encode.forHtml(table.columns().get(column)))
          .append("</th>");
    }
    html.append("</tr></thead><tbody>\n");

    for (int row = 0; row < table.rows().size(); row++) {
      List<Cell> cells = table.rows().get(row);
      String subheading =
          over.stream()
              .map(column -> cells.get(column).toString())
              .filter(text -> !text.isEmpty())
              .collect(joining(" · "));
      if (!subheading.equals(last)) {
        html.append("<tr class='part'><th colspan='")
            .append(columns.size())
            .append("'>")
            .append(Encode.forHtml(subheading))
            .append("</th></tr>");
        last = subheading;
      }
      html.append(!FlagWords.unexpected(table, row).isEmpty() ? "<tr class='flag'>" : "<tr>");
      for (int column : columns) {
        cell(row, column);
      }
      html.append("</tr>\n");
      String note = Lists.join(under, column -> cells.get(column).toString(), " ").trim();
      if (!note.isEmpty()) {
        html.append("<tr class='note'><td></td><td colspan='")
            .append(columns.size() - 1)
            .append("'>")
            .append(Encode.forHtml(note))
            .append("</td></tr>\n");
      }
    }
    html.append("</tbody></table>\n");
  }

  private void turned(String heading, List<Integer> columns) {
    open(heading, "whole turned");
    for (int column : columns) {
      html.append("<tr><th>").append(Encode.forHtml(table.columns().get(column))).append("</th>");
      IntStream.range(0, table.rows().size())
          .forEach(
              row ->
                  html.append("<td>").append(Encode.forHtml(shown(row, column))).append("</td>"));
      html.append("</tr>\n");
    }
    html.append("</table>\n");
  }

  private void cell(int row, int column) {
    Meaning meaning = table.declared().get(column).meaning;
    List<String> items = table.rows().get(row).get(column).items();
    String text = shown(row, column);
    String style =
        table.rows().get(row).get(column).isNumber()
            ? "n"
            : meaning == Meaning.NUMBER
                ? "among"
                : meaning == Meaning.VERDICT
                    ? Verdicts.isInformation(table, row) ? "short" : verdictStyle(text)
                    : meaning == Meaning.CHECKSUM
                        ? "sum"
                        : text.length() > LONG_TEXT
                            ? "text"
                            : text.length() <= (SUBJECTS.contains(meaning) ? LONG_TEXT : SHORT_TEXT)
                                ? "short"
                                : "";
    html.append(style.isEmpty() ? "<td>" : "<td class='" + style + "'>")
        .append(meaning != Meaning.FLAGS && !items.isEmpty() ? listed(items) : Encode.forHtml(text))
        .append("</td>");
  }

  private static String listed(List<String> items) {
    return Lists.join(items, Encode::forHtml, items.size() <= MOST_LINES ? "<br>" : "; ");
  }

  private String shown(int row, int column) {
    return table.rows().get(row).get(column).isNumber()
        ? numbers.computeIfAbsent(column, place -> Digits.column(table, place)).get(row)
        : text(table, row, column);
  }

  private static String text(Table table, int row, int column) {
    return table.declared().get(column).meaning == Meaning.FLAGS
        ? String.join("; ", FlagWords.unexpected(table, row))
        : table.rows().get(row).get(column).toString();
  }
}
