package org.assayj.report.page;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Scanner;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Version;
import org.assayj.report.Chart;
import org.assayj.report.Column;
import org.assayj.report.Drawing;
import org.assayj.report.Surface;
import org.assayj.report.SvgSurface;
import org.assayj.report.Table;
import org.assayj.runs.Picture;
import org.assayj.runs.RunRecord;
import org.assayj.validation.Series;
import org.owasp.encoder.Encode;

/** A report as one HTML page, which needs no other file and runs no script. */
public final class ReportPage {
  /** By this a saved report is known, whatever its release. */
  public static final String MARK = "<meta name='assayj-report-version'";

  private static final int LONGEST_HEADING = 80;

  private final StringBuilder html = new StringBuilder();

  private final boolean full;

  private ReportPage(boolean full) {
    this.full = full;
  }

  /** Unless it is to be full, the page leaves the working of single samples to the workbook. */
  public static String of(Report report, boolean full) {
    ReportPage page = new ReportPage(full);
    page.html
        .append("<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>\n")
        .append(
            "<meta http-equiv='Content-Security-Policy' content=\"default-src 'none'; img-src"
                + " data:; style-src 'unsafe-inline'\">\n")
        .append("<meta name='viewport' content='width=device-width'>" + MARK + " content='1'>\n");
    page.element("title", "", report.title);
    page.html.append("<style>\n").append(style()).append("\n</style></head><body>\n");
    page.element("h1", "", report.title);
    page.element("p", "aside", "AssayJ " + Version.current() + " · " + report.made);
    page.front(report);
    List<Report.Section> shown = report.shown();
    shown.forEach(section -> page.section(section, shown));
    page.record(report);
    return page.html.append("</body></html>\n").toString();
  }

  private static String style() {
    try (Scanner text =
        new Scanner(requireNonNull(ReportPage.class.getResourceAsStream("report.css")), "UTF-8")) {
      return text.useDelimiter("\\A").next();
    }
  }

  /** What a reviewer wants first: what is amiss, what the samples hold, and where to read on. */
  private void front(Report report) {
    List<Report.Section> shown = report.shown();
    Function<Report.Section, String> name =
        section ->
            (shown.contains(section) ? (shown.indexOf(section) + 1) + ". " : "")
                + section.run.shortTitle;
    element("h2", "", "Flags");
    Table flags = report.flags(name);
    if (flags.rows().isEmpty()) {
      element("p", "", "No result is flagged, no test has failed, and there are no warnings.");
    }
    HtmlTable.write(flags, "", html);
    Table amounts = amounts(shown, name);
    if (!amounts.rows().isEmpty()) {
      element("h2", "", "Assay");
      HtmlTable.write(amounts, "Mean amounts, with the 95 % interval of the percentage", html);
    }
    element("h2", "", "Contents");
    Table overview = report.overview();
    html.append("<ol>\n");
    for (int row = 0; row < shown.size(); row++) {
      StringJoiner counts = new StringJoiner(", ");
      for (String column : overview.columns().subList(2, overview.columns().size())) {
        if (overview.cell(row, column).number() > 0) {
          counts.add(
              overview.cell(row, column)
                  + " × "
                  + column.toLowerCase(Locale.ROOT).replace("warnings", "warning"));
        }
      }
      html.append("<li><a href='#run")
          .append(row + 1)
          .append("'>")
          .append(Encode.forHtml(shown.get(row).title))
          .append("</a> <span class='aside'>")
          .append(counts)
          .append("</span></li>\n");
    }
    html.append("</ol>\n");
  }

  /** The summaries of every run's assay, in one table. */
  private static Table amounts(
      List<Report.Section> sections, Function<Report.Section, String> name) {
    Table.Builder amounts = Table.builder("Assay").texts("Run");
    amounts.with(Column.BATCH, Column.COMPONENT, Column.N, Column.AMOUNT, Column.UNIT);
    amounts
        .numbers(Column.Unit.PERCENT, Series.CLAIM, "RSD %", "Lower %", "Upper %")
        .with(Column.FLAGS);
    List<String> columns = amounts.build().columns();
    for (Report.Section section : sections) {
      for (Table table : section.run.tables) {
        for (int row = 0;
            table.kind() == Table.Kind.MEAN_AMOUNTS && row < table.rows().size();
            row++) {
          amounts.add(name.apply(section));
          for (String column : columns.subList(1, columns.size())) {
            amounts.add(table.cell(row, column));
          }
        }
      }
    }
    return amounts.build();
  }

  private void element(String tag, String style, String text) {
    html.append('<')
        .append(tag)
        .append(style.isEmpty() ? ">" : " class='" + style + "'>")
        .append(Encode.forHtml(text))
        .append("</")
        .append(tag)
        .append(">\n");
  }

  private void section(Report.Section section, List<Report.Section> shown) {
    int number = shown.indexOf(section) + 1;
    html.append("<a id='run").append(number).append("'></a>");
    boolean fits =
        section.title.length() <= LONGEST_HEADING || section.run.shortTitle.equals(section.title);
    element("h2", "", number + ". " + (fits ? section.title : section.run.shortTitle));
    if (!fits) {
      element("p", "aside", section.title);
    }
    List<Report.Section> behind =
        Lists.filter(shown, other -> section.run.earlier.contains(other.run));
    if (!behind.isEmpty()) {
      element(
          "p",
          "aside",
          "It rests on "
              + Lists.join(
                  behind, other -> (shown.indexOf(other) + 1) + ". " + other.title, " and on ")
              + ".");
    }
    section.warnings.forEach(warning -> element("p", "warning", "Warning: " + warning));
    section.run.summary.forEach(sentence -> element("p", "", sentence));
    section.run.pictures.stream()
        .filter(one -> full || one.kind != Picture.Kind.WORKING)
        .forEach(this::picture);
    List<Drawing> drawings = section.run.drawings();
    List<Table> tables =
        section.run.tables.stream()
            .filter(
                table ->
                    table.equals(section.run.tables.get(0))
                        || full
                        || table.kind() != Table.Kind.WORKING)
            .collect(Collectors.toCollection(ArrayList::new));
    tables.sort(Comparator.comparing(table -> table.kind().compareTo(Table.Kind.ORDINARY) >= 0));
    tables.forEach(table -> HtmlTable.write(table, table.title(), html));
    drawings.stream()
        .filter(drawing -> full || !drawing.isWorking())
        .forEach(
            drawing ->
                html.append(
                        drawing.width() > 2 * drawing.height() && !(drawing instanceof Chart)
                            ? "<figure class='photo'>"
                            : "<figure>")
                    .append(
                        SvgSurface.of(drawing instanceof Chart ? smaller(drawing) : drawing).trim())
                    .append("</figure>"));
    if (tables.size() < section.run.tables.size()) {
      element(
          "p",
          "aside",
          "In the workbook only: "
              + section.run.tables.stream()
                  .filter(table -> !tables.contains(table))
                  .map(Table::title)
                  .collect(joining(", "))
              + ".");
    }
    if (!full
        && (drawings.stream().anyMatch(Drawing::isWorking)
            || section.run.pictures.stream().anyMatch(one -> one.kind == Picture.Kind.WORKING))) {
      element("p", "aside", "The densitograms of single lanes are in the full report.");
    }
  }

  /** As an image, an SVG file from a folder can do nothing but show itself. */
  private void picture(Picture picture) {
    html.append(picture.kind == Picture.Kind.PHOTO ? "<figure class='photo'>" : "<figure>");
    html.append("<img alt='").append(Encode.forHtmlAttribute(picture.fileName));
    html.append("' src='data:image/").append(picture.fileName.endsWith(".svg") ? "svg+xml" : "png");
    html.append(";base64,")
        .append(Base64.getEncoder().encodeToString(picture.content.get()))
        .append("'>");
    if (picture.kind == Picture.Kind.PHOTO) {
      element("figcaption", "aside", Names.ofFile(picture.fileName));
    }
    html.append("</figure>");
  }

  /** Laid out for half a page's width, so that its lettering can still be read in print. */
  private static Drawing smaller(Drawing chart) {
    return new Drawing() {
      @Override
      public String title() {
        return chart.title();
      }

      @Override
      public int width() {
        return 560;
      }

      @Override
      public int height() {
        return 340;
      }

      @Override
      public void paint(Surface surface, double width, double height) {
        chart.paint(surface, width, height);
      }
    };
  }

  private void record(Report report) {
    element("h2", "", "Record");
    report.sections.stream()
        .filter(section -> section.run.kind == RunRecord.Kind.PREPARATION)
        .forEach(
            section ->
                section.run.summary.forEach(
                    sentence -> element("p", "", section.title + ": " + sentence)));
    if (report.inputs().rows().isEmpty()) {
      element("p", "", "No file was read.");
    }
    HtmlTable.write(report.inputs(), "Inputs", html);
    Table.Builder settings = Table.builder("Settings").texts("Run", "Settings");
    report.sections.stream()
        .filter(section -> !section.run.settings.isEmpty())
        .forEach(
            section ->
                settings
                    .add(section.title)
                    .add(
                        Lists.join(
                            section.run.settings.entrySet(),
                            one -> one.getKey() + " = " + one.getValue(),
                            " · ")));
    HtmlTable.write(settings.build(), "Settings", html);
    element("h3", "", "The macro that repeats this report");
    element("pre", "", String.join("\n", report.macro));
  }
}
