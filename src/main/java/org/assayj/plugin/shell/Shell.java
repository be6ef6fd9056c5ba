package org.assayj.plugin.shell;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.assayj.Progress;
import org.assayj.Version;
import org.assayj.io.Csv;
import org.assayj.io.archive.StudyFile;
import org.assayj.plugin.command.Faults;
import org.assayj.plugin.command.Invocation;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Runner;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.manual.Help;
import org.assayj.plugin.options.Catalog;
import org.assayj.plugin.options.OptionText;
import org.assayj.plugin.options.UsageException;
import org.assayj.report.Table;

/** The command line: the main table as CSV on standard output, all else on standard error. */
public final class Shell {
  static final int BAD_INPUT = 1;
  private static final int BAD_USAGE = 2;
  private static final int FAILED_CHECK = 3;
  private static final List<String> HELP = Arrays.asList("--help", "-h", "help");

  private Shell() {}

  public static int run(List<String> arguments, PrintStream out, PrintStream err) {
    int exit = answer(arguments, out, err);
    // A print stream keeps its failures to itself.
    if (out.checkError()) {
      err.println(
          "Error: Cannot write to standard output, so what it got is not whole. Check where it"
              + " leads, and that the disk has room.");
      return BAD_INPUT;
    }
    return exit;
  }

  private static int answer(List<String> arguments, PrintStream out, PrintStream err) {
    try {
      if (arguments.isEmpty()) {
        throw new UsageException(
            "There is no display to open ImageJ on. --help lists the commands that run without"
                + " one.");
      }
      String first = arguments.get(0);
      List<String> rest = arguments.subList(1, arguments.size());
      if (HELP.contains(first)) {
        out.print(Help.commands());
      } else if (first.equals("--version")) {
        out.println("AssayJ " + Version.current());
      } else if (first.equals("macro")) {
        if (rest.isEmpty() || rest.size() > 2) {
          throw new UsageException("Write: macro FILE [ARGUMENT]");
        }
        return HeadlessMacro.run(
            OptionText.path("macro", rest.get(0)), rest.size() > 1 ? rest.get(1) : "", err);
      } else if (first.equals("study")) {
        return runInStudy(rest, out, err);
      } else if (!Collections.disjoint(HELP, rest)) {
        out.print(Help.options(Catalog.find(first).className));
      } else {
        return runCommand(Catalog.find(first), rest, out, err);
      }
      return 0;
    } catch (RuntimeException | OutOfMemoryError e) {
      err.println("Error: " + Faults.of(e));
      return e instanceof UsageException ? BAD_USAGE : BAD_INPUT;
    }
  }

  /** Every call stands alone, so the study is opened before the command and saved after it. */
  private static int runInStudy(List<String> arguments, PrintStream out, PrintStream err) {
    if (arguments.size() < 2 || !Collections.disjoint(HELP, arguments)) {
      throw new UsageException("Write: study FILE.assayj \"Command\" key=value ...");
    }
    Catalog.Entry entry = Catalog.find(arguments.get(1));
    Path file = StudyFile.withEnding(OptionText.path("study", arguments.get(0)));
    if (Files.exists(file)) {
      perform(
          Catalog.find("Open Study"),
          Collections.singletonMap("study", file.toString()),
          table -> {},
          err);
    } else {
      err.println("There is no " + file + " yet. A new study is begun.");
    }
    Session session = Session.current();
    String before = session.content.journal.lastHash();
    int exit = runCommand(entry, arguments.subList(2, arguments.size()), out, err);
    if (session.equals(Session.current()) && !session.content.journal.lastHash().equals(before)) {
      perform(
          Catalog.find("Save Study"),
          Collections.singletonMap("save", file.toString()),
          table -> {},
          err);
    }
    return exit;
  }

  private static int runCommand(
      Catalog.Entry entry, List<String> arguments, PrintStream out, PrintStream err) {
    Map<String, String> options = new LinkedHashMap<>();
    for (String argument : arguments) {
      String[] parts = argument.split("=", 2);
      // Brackets come along when options are copied from a macro.
      OptionText.put(
          options,
          parts[0],
          parts.length == 1 ? "true" : parts[1].replaceFirst("^\\[([^\\[\\]]*)]$", "$1"));
    }
    Run run = perform(entry, options, table -> out.print(Csv.format(table)), err);
    return run.hasFailedCheck() ? FAILED_CHECK : 0;
  }

  private static Run perform(
      Catalog.Entry entry, Map<String, String> options, Consumer<Table> print, PrintStream err) {
    Run run = new Run(entry.label, Progress.NONE);
    try {
      print.accept(Runner.perform(new Invocation(entry.className, options).command(), run));
      run.summary().forEach(err::println);
      return run;
    } finally {
      run.warnings().list().forEach(warning -> err.println("Warning: " + warning));
    }
  }
}
