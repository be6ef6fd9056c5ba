package org.assayj.plugin.validate;

import static java.util.stream.Collectors.toList;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.assayj.InputException;
import org.assayj.io.Workbook;
import org.assayj.plugin.AssayCommand;
import org.assayj.plugin.FinishedRun;
import org.assayj.plugin.History;
import org.assayj.plugin.Preview;
import org.assayj.plugin.Run;
import org.assayj.plugin.Styles;
import org.assayj.report.Report;
import org.assayj.report.ReportPage;
import org.assayj.report.Table;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** One page and one workbook for all that was found. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Validate>Save Assay Report",
    description =
        "Saves your runs as one HTML page and an Excel workbook, with the flags first, and with the"
            + " checksums, settings and macro that repeat them.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class SaveAssayReportCommand extends AssayCommand {
  @Parameter(
      label = "Save as",
      description = "The HTML file. The workbook is saved beside it, as .xlsx.",
      style = Styles.SAVE + "," + Styles.NAMED + "report.html",
      required = false,
      persist = false)
  @Nullable String save;

  @Parameter(
      label = "Runs to include",
      description =
          "The titles of earlier runs, separated by semicolons. Default: all that assay, validate"
              + " or score.",
      style = Styles.PICK_MANY,
      required = false,
      persist = false)
  @Nullable String runs;

  @Parameter(
      label = "Title",
      description = "The report's heading. Default: Assay report.",
      required = false,
      persist = false)
  @Nullable String title;

  @Parameter(
      label = "Output folders or tables",
      description =
          "Output folders or table files to include, separated by semicolons. If you give any, pick"
              + " the runs too.",
      style = Styles.SOURCE + "," + Styles.RARE,
      required = false,
      persist = false)
  @Nullable String data;

  @Parameter(
      label = "Spectra",
      description = "Spectra to assay, and to validate at the default limits, for the report.",
      style = Styles.HIDDEN,
      required = false,
      persist = false)
  @Nullable String spectra;

  @Parameter(
      label = "Sample sheet",
      description = "With spectra: their sample sheet, as a file or an open table.",
      style = Styles.HIDDEN,
      required = false,
      persist = false)
  @Nullable String samples;

  @Parameter(
      label = "Method",
      description = MethodStep.METHOD,
      style = Styles.HIDDEN,
      required = false,
      persist = false)
  @Nullable String method;

  @Parameter(
      label = "Method's settings",
      description = MethodStep.SETTINGS,
      style = Styles.HIDDEN,
      required = false,
      persist = false)
  @Nullable String settings;

  @Parameter(
      label = "Include the working",
      description =
          "Also prints the ranking of methods, each sample's constants and each lane's"
              + " densitogram.",
      style = Styles.RARE,
      required = false,
      persist = false)
  boolean full;

  @Override
  protected List<String> choices(String key, Run run) {
    return key.equals("runs")
        ? titles(History.runs())
        : Collections.singletonList(DataCommand.NONE);
  }

  private static List<String> titles(List<FinishedRun> some) {
    return some.stream().map(FinishedRun::title).collect(toList());
  }

  private List<FinishedRun> picked() {
    if (runs != null) {
      return Source.names("runs", runs).stream()
          .map(SaveAssayReportCommand::find)
          .collect(toList());
    }
    return data != null || !MethodStep.options(given()).isEmpty()
        ? Collections.emptyList()
        : History.runs().stream().filter(FinishedRun::isAssessment).collect(toList());
  }

  private static FinishedRun find(String name) {
    String way =
        History.runs().isEmpty()
            ? "In the shell, give output folders as data."
            : "There are: " + String.join("; ", titles(History.runs())) + ".";
    return History.find("runs", name)
        .orElseThrow(() -> InputException.at("runs", "there is no run \"" + name + "\". " + way));
  }

  @Override
  protected boolean hasPreview() {
    return true;
  }

  @Override
  protected Preview preview(Run run, String activeKey) {
    List<String> lines =
        FinishedRun.withEarlier(picked()).stream()
            .filter(one -> !one.isPreparation())
            .map(one -> "• " + one.title())
            .collect(toList());
    return new Preview(
        new Notice(
            lines.isEmpty()
                ? "No earlier run goes into the report."
                : "These runs go into the report:",
            lines),
        "A run brings along the runs that it rests on.",
        Collections.singletonMap("runs", lines.isEmpty() ? "" : "all that are listed"));
  }

  @Override
  protected void execute(Run run) {
    boolean toFolder = given().containsKey("output");
    if (save == null && !toFolder) {
      throw InputException.at("save", "give the report's file, such as report.html.");
    }
    run.forget();
    List<FinishedRun> all = FinishedRun.withEarlier(chosen(run));
    List<Report.Section> sections = new ArrayList<>();
    if (data != null) {
      Source.names("data", data).forEach(name -> sections.add(FileSections.read(run, name)));
    }
    all.forEach(one -> sections.add(RunSections.of(one, all, run.warnings())));
    if (sections.isEmpty()) {
      throw new InputException(
          "There is nothing to report. Run a method or Quantify Plate first; or give output folders"
              + " as data, or spectra with samples.");
    }
    Table inputs = RunSections.inputs(run, all);
    Report report =
        new Report(
            title == null ? "Assay report" : title,
            ZonedDateTime.now(ZoneId.systemDefault()),
            sections,
            inputs,
            run.warnings().list(),
            run.macro());
    write(
        run,
        ReportPage.of(report, full).getBytes(StandardCharsets.UTF_8),
        Workbook.bytes(report.tables()));
    run.add(report.overview());
    run.add(report.flags());
    run.add(inputs);
    if (toFolder) {
      sections.forEach(section -> section.drawings.forEach(run::add));
    }
  }

  private List<FinishedRun> chosen(Run run) {
    List<FinishedRun> chosen = new ArrayList<>(picked());
    if (!chosen.isEmpty()) {
      run.record("runs", String.join(";", titles(chosen)));
      chosen.forEach(run::restsOn);
    }
    Map<String, String> ofSpectra = MethodStep.options(given());
    if (!ofSpectra.isEmpty()) {
      chosen.add(run.step("Validate Method", ofSpectra, ""));
    }
    return chosen;
  }

  private void write(Run run, byte[] page, byte[] workbook) {
    if (save == null) {
      run.attach("report.html", () -> page);
      run.attach("report.xlsx", () -> workbook);
      return;
    }
    if (Files.isDirectory(Run.path("save", save))) {
      throw InputException.at(
          "save", save + " is a folder. Give the report's file, such as report.html.");
    }
    String stem = save.replaceFirst("(?i)\\.(html?|xlsx)$", "");
    String file = save.matches("(?is).*\\.html?") ? save : stem + ".html";
    run.save("save", file, page);
    run.save("save", stem + ".xlsx", workbook);
    run.say(
        "Saved as "
            + Run.path("save", file)
            + ", with its workbook beside it. Open it in a web browser to read or print it.");
  }
}
