package org.assayj.io.output;

import static java.util.stream.Collectors.toList;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Problem;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.cells.NamedTable;
import org.assayj.io.content.BinaryFile;
import org.assayj.io.content.InputFiles;
import org.assayj.io.content.Json;
import org.assayj.io.results.ValueTable;
import org.assayj.runs.Picture;
import org.assayj.runs.RunDraft;
import org.assayj.runs.RunLog;
import org.assayj.runs.RunRecord;

/** Reads the record in an output folder, or makes one of a table's file. */
public final class StoredRuns {
  private StoredRuns() {}

  /**
   * The runs of this log whose files lie in a folder beside its record, as those of one macro may.
   * The files of any other run are named in a warning.
   */
  public static List<RunRecord> beside(Path folder, RunLog log, Warnings warnings) {
    List<RunRecord> known = new ArrayList<>();
    List<Manifest.Listing> listings =
        Files.isDirectory(folder)
            ? Manifest.in(folder)
                .map(one -> one.listings.subList(0, one.listings.size() - 1))
                .orElse(Collections.emptyList())
            : Collections.emptyList();
    for (Manifest.Listing listing : listings) {
      if (!known.addAll(Lists.filter(log.all(), run -> run.stamp.id.equals(listing.id)))) {
        warnings
            .on(folder.toString())
            .leftOut(
                " also holds files of " + listing.command + ", which are no part of its record.");
      }
    }
    return known;
  }

  /**
   * The record under the name of its folder or file.
   *
   * @param figures whether they are wanted too, and with them any table but the results
   * @param reader the run that hears which files were read, and what is amiss with them
   */
  public static RunRecord read(Path path, boolean figures, RunDraft reader) {
    if (!Files.isDirectory(path)) {
      RunDraft run = new RunDraft("");
      reader.read(Collections.singleton(InputFile.of(path)));
      NamedTable table =
          ValueTable.open(CellGrid.readFirst(path, reader.warnings()), reader.warnings());
      List<List<String>> rows = new ArrayList<>();
      rows.add(Lists.map(table.headers(), header -> header.text));
      table
          .rowNumbers()
          .forEach(
              row ->
                  rows.add(
                      table
                          .columns()
                          .mapToObj(column -> table.text(row, column))
                          .collect(toList())));
      run.add(FirstFolders.table(InputFiles.name(path), rows));
      return new RunRecord(
          run,
          RunRecord.Stamp.now(),
          InputFiles.name(path),
          Collections.emptyMap(),
          Collections.emptyList());
    }
    Optional<Manifest> manifest = Manifest.in(path);
    if (!manifest.isPresent() && OutputFolder.isUnfinished(path)) {
      throw InputException.in(
          path.toString(), " was being written when its run was stopped. Run that again.");
    }
    try {
      return manifest
          .map(one -> read(path, one, figures, reader))
          .orElseGet(() -> FirstFolders.read(path, figures, reader));
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw Manifest.damaged(path.resolve(Manifest.FILE)).because(e);
    }
  }

  private static RunRecord read(
      Path folder, Manifest manifest, boolean withFigures, RunDraft reader) {
    reader.read(Collections.singleton(manifest.origin));
    Map<String, String> kinds = Json.texts(manifest.json.getAsJsonObject("figures"));
    List<Picture> figures = new ArrayList<>();
    List<String> changed = new ArrayList<>();
    manifest
        .own()
        .files
        .forEach(
            (name, checksum) -> {
              // A run that was killed may have moved the file aside.
              Optional<Path> place =
                  Stream.of(folder, folder.resolve(OutputFolder.OLD))
                      .filter(one -> OutputFolder.holds(one, name, checksum))
                      .findFirst();
              if (!place.isPresent()) {
                changed.add(name);
              } else if (withFigures && kinds.containsKey(name)) {
                byte[] content = InputFiles.parse(place.get().resolve(name), BinaryFile::bytes);
                figures.add(
                    new Picture(name, Picture.Kind.valueOf(kinds.get(name)), () -> content));
              }
            });
    if (!changed.isEmpty()) {
      reader
          .warnings()
          .on(folder.toString())
          .add(
              Problem.Code.OUTDATED,
              ": "
                  + Names.list(changed)
                  + " has been changed or removed since the run. The numbers are the"
                  + " run's own. To work on a changed table, give its file.");
    }

    return RecordJson.read(
        manifest.json.getAsJsonObject("record"), InputFiles.name(folder), figures);
  }
}
