package org.assayj.report.page;

import java.util.List;
import org.assayj.Internal;
import org.assayj.report.Column;
import org.assayj.report.Digits;
import org.assayj.report.Table;
import org.owasp.encoder.Encode;

/** Whole tables with their printed digits, in the plain HTML that Word and Excel take as tables. */
@Internal
public final class TablePage {
  private static final String ABOVE = "border-top:1px solid black;";
  private static final String BELOW = "border-bottom:1px solid black;";

  /** In letters: a mean with its SD, or a statistic with its critical value, stays on one line. */
  private static final int UNBROKEN = 16;

  /**
   * Excel would take a ratio for a time of day, a range for a date, and some names for formulas.
   */
  private static final String AS_TEXT = "mso-number-format:\"\\@\";";

  private TablePage() {}

  /** The tables alone suit the clipboard; with their titles they make a page. */
  public static String of(List<Table> tables, boolean titled) {
    StringBuilder html =
        new StringBuilder(
            "<!DOCTYPE html>\n"
                + "<html lang='en'><head><meta charset='utf-8'><title>Tables</title></head>\n");
    html.append("<body style='font-family:Arial,sans-serif;font-size:10pt'>\n");
    for (Table table : tables) {
      if (titled) {
        html.append(
            "<p style='page-break-after:avoid'><b>Table "
                + (tables.indexOf(table) + 1)
                + ".</b> "
                + Encode.forHtml(table.title())
                + "</p>\n");
      }
      write(table, html);
    }
    return html.append("</body></html>\n").toString();
  }

  /** With the three rules of a journal's table. */
  private static void write(Table table, StringBuilder html) {
    html.append(
        "<table"
            + " style='border-collapse:collapse;font-size:9pt;margin-bottom:18pt;page-break-inside:avoid'>\n");
    head(table.declared(), html);
    List<List<String>> rows = Digits.rows(table);
    for (int row = 1; row < rows.size(); row++) {
      html.append("<tr>");
      for (int place = 0; place < table.columns().size(); place++) {
        String text = rows.get(row).get(place);
        String style =
            align(table.declared().get(place))
                + (row == rows.size() - 1 ? BELOW : "")
                + (text.length() <= UNBROKEN ? "white-space:nowrap;" : "")
                + (table.rows().get(row - 1).get(place).isNumber() ? "" : AS_TEXT);
        cell("td", 1, style, text, html);
      }
      html.append("</tr>\n");
    }
    html.append("</table>\n");
  }

  private static void head(List<Column> columns, StringBuilder html) {
    boolean grouped = columns.stream().anyMatch(column -> !column.group.isEmpty());
    if (grouped) {
      html.append("<tr>");
      for (int from = 0; from < columns.size(); ) {
        String group = columns.get(from).group;
        int start = from;
        while (from < columns.size() && columns.get(from).group.equals(group)) {
          from++;
        }
        cell("th", from - start, ABOVE + AS_TEXT + (group.isEmpty() ? "" : BELOW), group, html);
      }
      html.append("</tr>\n");
    }
    html.append("<tr>");
    columns.forEach(
        column ->
            cell(
                "th",
                1,
                align(column) + (grouped ? "" : ABOVE) + BELOW + AS_TEXT,
                column.own,
                html));
    html.append("</tr>\n");
  }

  private static String align(Column column) {
    return column.meaning == Column.Meaning.NUMBER || column.unit != Column.Unit.NONE
        ? "text-align:center;"
        : "text-align:left;";
  }

  private static void cell(String tag, int span, String style, String text, StringBuilder html) {
    html.append(
            "<"
                + tag
                + (span > 1 ? " colspan='" + span + "'" : "")
                + " style='padding:2pt 4pt;"
                + style
                + "'>")
        .append(Encode.forHtml(text))
        .append("</" + tag + ">");
  }
}
