package org.assayj.plugin.validate;

import static java.util.stream.Collectors.toList;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.io.Workbook;
import org.assayj.io.content.InputFiles;
import org.assayj.plugin.command.AssayCommand;
import org.assayj.plugin.command.Preview;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Runner;
import org.assayj.plugin.options.Labels;
import org.assayj.plugin.options.OptionText;
import org.assayj.plugin.options.Styles;
import org.assayj.plugin.widgets.OpenOffer;
import org.assayj.report.page.Particular;
import org.assayj.report.page.Report;
import org.assayj.report.page.ReportPage;
import org.assayj.runs.RunLog;
import org.assayj.runs.RunRecord;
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
        "Saves your runs as one HTML page and an Excel workbook, with the conclusion to sign first,"
            + " and with the checksums, settings and macro that repeat them.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class SaveAssayReportCommand extends AssayCommand {
  @Parameter(
      label = Labels.SAVE,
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
      label = Labels.TITLE,
      description = "The report's heading. Default: Assay report.",
      required = false,
      persist = false)
  @Nullable String title;

  @Parameter(
      label = "Product",
      description = "The product's name, for the first page.",
      required = false,
      persist = false)
  @Nullable String product;

  @Parameter(
      label = "Batch",
      description = "Default: the batches that the sample sheets name.",
      required = false,
      persist = false)
  @Nullable String batch;

  @Parameter(
      label = "Analyst",
      description = "Default: those that the sample sheets name.",
      required = false,
      persist = false)
  @Nullable String analyst;

  @Parameter(
      label = "Instrument",
      description = "Default: those that the sample sheets or the spectra's files name.",
      required = false,
      persist = false)
  @Nullable String instrument;

  @Parameter(
      label = "Date of analysis",
      description = "Default: the dates in the sample sheets, or else that of the calculation.",
      required = false,
      persist = false)
  @Nullable String date;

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
      label = Labels.SPECTRA,
      description = "Spectra to assay, and to validate at the default limits, for the report.",
      style = Styles.HIDDEN,
      required = false,
      persist = false)
  @Nullable String spectra;

  @Parameter(
      label = Labels.SHEET,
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

  @Parameter(
      label = "Include the journal",
      description =
          "Also prints the study's journal of imports, edits, exclusions, corrections and runs.",
      required = false,
      persist = false)
  boolean journal;

  @Override
  public List<String> choices(String key, Run run) {
    return key.equals("runs")
        ? run.session.runs.names(run.session.runs.offered())
        : Collections.singletonList(DataCommand.NONE);
  }

  private List<RunRecord> picked(RunLog log) {
    if (runs == null) {
      boolean others = data != null || !MethodStep.options(given()).isEmpty();
      return Lists.filter(log.offered(), one -> !others && one.kind == RunRecord.Kind.ASSESSMENT);
    }
    String way =
        log.offered().isEmpty()
            ? "In the shell, give output folders as data."
            : "There are: " + String.join("; ", log.names(log.offered())) + ".";
    return Lists.map(
        DataOption.names("runs", runs),
        name ->
            log.find("runs", name)
                .orElseThrow(
                    () -> InputException.at("runs", "there is no run \"" + name + "\". " + way)));
  }

  @Override
  public boolean hasPreview() {
    return true;
  }

  @Override
  public Preview preview(Run run, String activeKey) {
    List<String> lines =
        RunRecord.withEarlier(picked(run.session.runs)).stream()
            .filter(one -> one.kind != RunRecord.Kind.PREPARATION)
            .map(one -> "• " + run.session.runs.name(one))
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
    run.is(RunRecord.Kind.PAPERWORK);
    RunLog log = run.session.runs;
    List<RunRecord> chosen = new ArrayList<>(picked(log));
    if (!chosen.isEmpty()) {
      run.record("runs", String.join(";", log.names(chosen)));
    }
    if (!MethodStep.options(given()).isEmpty()) {
      chosen.add(Runner.step(run, "Validate Method", MethodStep.options(given())));
    }
    chosen.forEach(one -> run.read(one.inputs));
    List<RunRecord> stored = new ArrayList<>();
    if (data != null) {
      DataOption.names("data", data)
          .forEach(name -> stored.addAll(DataOption.stored(run, "data", name, true)));
    }
    if (chosen.isEmpty() && stored.isEmpty()) {
      throw new InputException(
          "There is nothing to report. Run a method or Quantify Plate first; or give output folders"
              + " as data, or spectra with samples.");
    }
    Report report =
        new Report(
            title == null ? "Assay report" : title,
            particulars(),
            stored,
            chosen,
            log,
            run,
            run.macro());
    if (journal) {
      report.include(run.session.content.journal);
    }
    write(
        run,
        ReportPage.of(report, full).getBytes(StandardCharsets.UTF_8),
        Workbook.bytes(report.tables()));
    run.add(report.overview());
    run.add(report.flags());
    run.add(report.inputs());
    run.add(report.conclusion());
    report
        .conclusion()
        .rows()
        .forEach(row -> run.say(row.get(0) + ": " + row.get(1) + ". " + row.get(2)));
    if (toFolder) {
      report.drawings().forEach(run::add);
    }
  }

  private Map<Particular, String> particulars() {
    Map<Particular, String> typed = new EnumMap<>(Particular.class);
    for (Particular particular : Particular.values()) {
      Optional.ofNullable(given().get(Names.key(particular.name())))
          .ifPresent(text -> typed.put(particular, text));
    }
    return typed;
  }

  private void write(Run run, byte[] page, byte[] workbook) {
    if (save == null) {
      run.files.attach("report.html", () -> page);
      run.files.attach("report.xlsx", () -> workbook);
      return;
    }
    if (Files.isDirectory(OptionText.path("save", save))) {
      throw InputException.at(
          "save", save + " is a folder. Give the report's file, such as report.html.");
    }
    String stem = save.replaceFirst("(?i)\\.(html?|xlsx)$", "");
    Path html = OptionText.path("save", save);
    Path xlsx = html;
    // Only the file that was named may be any other than an earlier report's.
    if (save.matches("(?is).*\\.html?")) {
      run.files.save("save", save, page);
    } else {
      html =
          run.files.saveUnnamed(
              OptionText.path("save", stem + ".html"), page, SaveAssayReportCommand::isReport);
    }
    if (save.matches("(?is).*\\.xlsx")) {
      run.files.save("save", save, workbook);
    } else {
      xlsx =
          run.files.saveUnnamed(
              OptionText.path("save", stem + ".xlsx"),
              workbook,
              file -> Workbook.isOwn(file, Arrays.asList("Flags", "Report")));
    }
    run.say(
        "Saved as "
            + html
            + ", with its workbook "
            + xlsx.getFileName()
            + " beside it. Open it in a web browser to read or print it.");
    if (run.showing.isInteractive()) {
      Path saved = html;
      run.showing.onScreen(() -> OpenOffer.show("The report is saved.", saved));
    }
  }

  private static boolean isReport(Path file) {
    return Files.isRegularFile(file)
        && file.toFile().length() > 0
        && InputFiles.parse(
            file, page -> page.find(ReportPage.MARK.getBytes(StandardCharsets.UTF_8), 0) >= 0);
  }
}
