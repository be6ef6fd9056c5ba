package org.assayj.report.page;

import java.util.Arrays;
import java.util.List;
import org.assayj.Version;
import org.assayj.report.Cell;
import org.assayj.report.Table;

/** The page that is signed: what was measured, what it comes to, and all that stands against it. */
final class FirstPage {
  private FirstPage() {}

  static void write(Report report, Html html) {
    html.raw("<section class='first'>");
    html.element("h1", "", report.title);
    html.element("p", "aside", "Saved " + report.made + " by AssayJ " + Version.current());
    html.raw("<table class='particulars'>");
    report.particulars.forEach(
        (particular, text) -> {
          html.raw("<tr>");
          html.element("th", "", particular.label);
          html.element(
              "td", text.isEmpty() ? "notassessed" : "", text.isEmpty() ? "not given" : text);
          html.raw("</tr>");
        });
    html.raw("</table>\n");
    Judgement judgement = new Judgement(report);
    conclusion(judgement.conclusion(), html);
    html.table(judgement.assay(), "Assay against the specification");
    html.table(judgement.tests(), "Tests");
    Table open = report.flagsOfFirstPage();
    html.table(open, "What failed or needs a look");
    if (open.rows().isEmpty()) {
      html.element("p", "", "No result is flagged, and there are no warnings.");
    }
    html.raw(
        "<table class='signatures'><tr><th></th><th>Name</th><th>Signature</th><th>Date</th></tr>");
    for (String duty : Arrays.asList("Analysed by", "Reviewed by", "Approved by")) {
      html.raw("<tr><th>" + duty + "</th><td></td><td></td><td></td></tr>");
    }
    html.raw("</table></section>\n");
  }

  private static void conclusion(Table table, Html html) {
    html.element("h2", "", table.title());
    html.raw("<table class='conclusion'>");
    for (List<Cell> row : table.rows()) {
      html.raw("<tr>");
      html.element("th", "", row.get(0).toString());
      html.element("td", HtmlTable.verdictStyle(row.get(1).toString()), row.get(1).toString());
      html.element("td", "", row.get(2).toString());
      html.raw("</tr>");
    }
    html.raw("</table>\n");
  }
}
