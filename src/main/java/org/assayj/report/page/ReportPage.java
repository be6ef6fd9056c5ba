package org.assayj.report.page;

import java.util.ArrayList;
import java.util.List;
import org.assayj.Lists;
import org.assayj.report.Column;
import org.assayj.report.Glossary;
import org.assayj.report.Table;
import org.assayj.report.Verdicts;
import org.assayj.runs.RunRecord;
import org.assayj.validation.Verdict;

/** A report as one HTML page: the page that is signed, a section for each run, and an appendix. */
public final class ReportPage {
  /** By this a saved report is known, whatever its release. */
  public static final String MARK = "<meta name='assayj-report-version'";

  private static final int LONGEST_HEADING = 80;

  private final Report report;
  private final Html html;
  private final List<Chapter> chapters;

  private ReportPage(Report report, boolean full) {
    this.report = report;
    html = new Html(report.title, report.title + " · " + report.made);
    Printed printed = new Printed();
    chapters = Lists.map(report.shown(), section -> new Chapter(section, printed, full));
  }

  /** Unless it is to be full, the page leaves the working of single samples to the workbook. */
  public static String of(Report report, boolean full) {
    ReportPage page = new ReportPage(report, full);
    FirstPage.write(report, page.html);
    page.contents();
    page.chapters.forEach(page::body);
    page.appendix();
    return page.html.end();
  }

  private int number(Chapter chapter) {
    return chapters.indexOf(chapter) + 1;
  }

  private void contents() {
    html.raw("<p class='contents'><b>Contents</b> ");
    for (Chapter chapter : chapters) {
      html.link("run" + number(chapter), report.name(chapter.section));
      html.raw(" · ");
    }
    html.link("appendix", "Appendix");
    html.raw("</p>\n");
  }

  private void body(Chapter chapter) {
    Report.Section section = chapter.section;
    html.anchor("run" + number(chapter));
    boolean fits =
        section.title.length() <= LONGEST_HEADING || section.run.shortTitle.equals(section.title);
    html.element(
        "h2", "", number(chapter) + ". " + (fits ? section.title : section.run.shortTitle));
    if (!fits) {
      html.element("p", "aside", section.title);
    }
    List<Report.Section> behind =
        Lists.filter(report.shown(), other -> section.run.earlier.contains(other.run));
    if (!behind.isEmpty()) {
      html.element(
          "p",
          "aside",
          "It rests on "
              + Lists.join(
                  behind,
                  other -> (report.shown().indexOf(other) + 1) + ". " + other.title,
                  " and on ")
              + ".");
    }
    Lists.filter(section.run.summary, sentence -> !section.run.restated.contains(sentence))
        .forEach(sentence -> html.element("p", "", sentence));
    part(chapter.body);
    if (!chapter.appendix.isEmpty()) {
      List<String> more = new ArrayList<>(Lists.map(chapter.appendix.tables, ReportPage::caption));
      if (!chapter.appendix.drawings.isEmpty() || !chapter.appendix.pictures.isEmpty()) {
        more.add("plots");
      }
      html.raw("<p class='aside'>");
      html.link("more" + number(chapter), "Appendix A" + number(chapter));
      html.element("span", "", ": " + String.join(", ", more) + ".");
      html.raw("</p>\n");
    }
    if (!chapter.unprinted.isEmpty()) {
      html.element(
          "p", "aside", "In the workbook only: " + String.join(", ", chapter.unprinted) + ".");
    }
    if (chapter.lacksDensitograms) {
      html.element("p", "aside", "The densitograms of single lanes are in the full report.");
    }
  }

  private static String caption(Table table) {
    boolean aside =
        table.has(Column.Meaning.VERDICT)
            && table.rowNumbers().allMatch(row -> Verdicts.of(table, row) == Verdict.NONE);
    return table.title() + (aside ? " (for information)" : "");
  }

  private void part(Chapter.Part part) {
    part.pictures.forEach(html::picture);
    part.tables.forEach(table -> html.table(table, caption(table)));
    part.drawings.forEach(html::drawing);
  }

  private void appendix() {
    html.raw("<section class='appendix'>");
    html.anchor("appendix");
    html.element("h1", "", "Appendix");
    for (Chapter chapter : Lists.filter(chapters, one -> !one.appendix.isEmpty())) {
      html.anchor("more" + number(chapter));
      html.element("h2", "", "A" + report.name(chapter.section));
      part(chapter.appendix);
    }
    terms();
    record();
    report.journal.ifPresent(this::journal);
    html.raw("</section>");
  }

  private void terms() {
    Table.Builder terms = Table.builder("Terms").texts("Term", "Meaning");
    html.columns()
        .forEach(
            column -> Glossary.ofColumn(column).ifPresent(text -> terms.add(column).add(text)));
    terms.add(Verdict.CAUTION).add("No failure, but with the reservation that the note gives");
    terms.add(Verdict.FLAGGED).add("It would pass, but rests on a flagged result");
    terms.add(Verdict.NOT_ASSESSED).add("The data or the limits to judge it are lacking");
    html.element("h2", "", "Terms");
    html.table(terms.build(), "");
  }

  private void record() {
    html.element("h2", "", "Record");
    for (Report.Section section : report.sections) {
      if (section.run.kind == RunRecord.Kind.PREPARATION) {
        section.run.summary.forEach(
            sentence -> html.element("p", "", section.title + ": " + sentence));
      }
    }
    if (report.inputs().rows().isEmpty()) {
      html.element("p", "", "No file was read.");
    }
    html.table(report.inputs(), "Inputs");
    Table.Builder settings = Table.builder("Settings").texts("Run", "Settings");
    for (Report.Section section : Lists.filter(report.sections, one -> !one.settings().isEmpty())) {
      settings
          .add(section.title)
          .add(
              Lists.join(
                  section.settings().entrySet(),
                  one -> one.getKey() + " = " + one.getValue(),
                  " · "));
    }
    html.table(settings.build(), "Settings");
    html.element("h3", "", "The macro that repeats this report");
    html.element("pre", "", String.join("\n", report.macro));
  }

  /** The last hash stands for all, so the page leaves the others to the workbook. */
  private void journal(Table whole) {
    html.element("h2", "", "Journal");
    int hash = whole.place(Column.Meaning.CHECKSUM);
    Table.Builder table =
        Table.builder(whole.title(), whole.declared().subList(0, hash).toArray(new Column[0]));
    whole.rows().forEach(row -> row.subList(0, hash).forEach(table::add));
    html.table(table.build(), "");
    html.element(
        "p",
        "aside",
        whole.rows().isEmpty()
            ? "The journal has no entry."
            : "Its last hash is "
                + whole.cell(whole.rows().size() - 1, Column.Meaning.CHECKSUM)
                + ". The journal shows accidents and casual edits; it is no audit trail after 21"
                + " CFR Part 11.");
  }
}
