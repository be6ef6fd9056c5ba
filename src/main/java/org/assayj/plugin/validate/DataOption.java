package org.assayj.plugin.validate;

import static java.util.stream.Collectors.toList;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.assess.Source;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.content.InputFiles;
import org.assayj.io.output.StoredRuns;
import org.assayj.io.results.ValueTable;
import org.assayj.plugin.command.Inputs;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.RunFiles;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.options.OptionText;
import org.assayj.runs.RunRecord;
import org.assayj.runs.Taken;

/** Finds what an option such as data names: earlier runs, open tables, files and output folders. */
final class DataOption {
  private DataOption() {}

  /** The runs that gave results, as a dialog offers them. */
  static List<String> runNames(Session session) {
    return session.runs.names(session.runs.withResults());
  }

  /** The names in an option. Semicolons part them, unless the whole is a file's name. */
  static List<String> names(String key, String text) {
    List<String> names =
        OptionText.isPath(text)
            ? Collections.singletonList(text)
            : Arrays.stream(text.split(";", -1))
                .map(String::trim)
                .filter(name -> !name.isEmpty())
                .collect(toList());
    if (names.isEmpty() || names.stream().distinct().count() < names.size()) {
      throw InputException.at(key, "name each run or file once, with semicolons between them.");
    }
    return names;
  }

  /** The names of earlier runs are recorded in full, and handed to the listener. */
  static List<Source> read(Run run, String key, String text, Consumer<String> earlierNames) {
    List<Source> sources = new ArrayList<>();
    List<String> recorded = new ArrayList<>();
    for (String name : names(key, text)) {
      Optional<RunRecord> earlier = run.session.runs.find(key, name);
      String full = earlier.map(run.session.runs::name).orElse(name);
      recorded.add(full);
      if (earlier.isPresent()) {
        run.restsOn(earlier.get());
        run.read(earlier.get().inputs);
        run.takes(key, earlier.get(), full);
        earlierNames.accept(full);
        sources.add(Source.of(earlier.get(), key, full));
      } else {
        Optional<CellGrid> open = Inputs.table(run, name);
        sources.add(
            open.isPresent()
                ? Source.of(name, new ValueTable(open.get(), run.warnings().under(key)))
                : ofFile(run, key, name));
      }
    }
    run.record(key, String.join(";", names(key, String.join(";", recorded))));
    return sources;
  }

  private static Source ofFile(Run run, String key, String name) {
    Path path = existing(run, key, name);
    String title = Names.ofFile(InputFiles.name(path));
    if (Files.isDirectory(path)) {
      List<RunRecord> runs = stored(run, key, name, false);
      RunRecord stored =
          runs.stream()
              .reduce(
                  (one, later) -> later.findings.isEmpty() && !one.findings.isEmpty() ? one : later)
              .get();
      run.warnIfOutdated(key, stored);
      return Source.of(stored, key, InputFiles.name(path));
    }
    return run.files.read(
        key,
        name,
        (file, warnings) ->
            Source.of(title, new ValueTable(CellGrid.readFirst(file, warnings), warnings)));
  }

  /** The runs in an output folder, with or without their figures. Its own record comes last. */
  static List<RunRecord> stored(Run run, String key, String name, boolean figures) {
    return run.files.readNoted(
        key,
        existing(run, key, name),
        (path, warnings) -> {
          List<RunRecord> all =
              StoredRuns.beside(path, run.session.runs, figures ? warnings : new Warnings());
          all.forEach(
              one ->
                  run.taken.runs.putIfAbsent(
                      one.stamp.id, new Taken.Earlier(one.stamp.id, one.shortTitle)));
          all.add(StoredRuns.read(path, figures, run));
          return all;
        });
  }

  private static Path existing(Run run, String key, String name) {
    if (!Files.exists(OptionText.path(key, name)) && !runNames(run.session).isEmpty()) {
      throw InputException.at(
          key,
          "there is no run, open table or file \""
              + name
              + "\". The runs with results are: "
              + String.join("; ", runNames(run.session))
              + ".");
    }
    return RunFiles.existing(key, name);
  }
}
