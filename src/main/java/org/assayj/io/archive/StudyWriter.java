package org.assayj.io.archive;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.assayj.InputFile;
import org.assayj.Lists;
import org.assayj.Version;
import org.assayj.io.Csv;
import org.assayj.io.SheetFiles;
import org.assayj.io.content.InputFiles;
import org.assayj.io.content.Json;
import org.assayj.io.output.FolderFiles;
import org.assayj.io.output.RecordJson;
import org.assayj.runs.RunRecord;
import org.assayj.runs.journal.Entry;

/** Lays a study out as named parts. */
final class StudyWriter {

  /** File systems limit the length of a name, so a longer one is cut. */
  private static final int LONGEST_NAME = 120;

  private final StudyContent study;
  private final Map<String, Part> entries = new LinkedHashMap<>();
  private final Set<String> names = new HashSet<>();
  private final Set<String> checksums = new HashSet<>();

  /** The raw files and pictures that it lacks. */
  final Set<String> lacking = new LinkedHashSet<>();

  /** The raw files that it holds, and whose places hold nothing else. */
  final List<InputFile> kept = new ArrayList<>();

  /** The raw files and pictures, which nothing else in memory needs. */
  final Set<Part> raw = new HashSet<>();

  /** A draft for recovery is written after every command, so it has no copies, and asks no file. */
  private final boolean draft;

  StudyWriter(StudyContent study, boolean draft) {
    this.study = study;
    this.draft = draft;
  }

  /** The parts by their names, the index first. */
  Map<String, Part> layOut(List<SavedSet> sets) {
    synchronized (study.packed) {
      // The journal is taken first, so that it names no run that the study lacks.
      List<Entry> journal = study.journal.entries();
      List<RunRecord> runs = study.runs.all();
      JsonObject index = Json.start(StudyFile.FORMAT, StudyFile.VERSION);
      index.addProperty("assayj", Version.current());
      index.addProperty(
          "last entry", journal.isEmpty() ? "" : journal.get(journal.size() - 1).hash);
      index.addProperty("journal", add("journal.json", Part.of(JournalJson.bytes(journal))));
      index.addProperty(
          "in front",
          study.runs.withResults().stream().findFirst().map(run -> run.stamp.id).orElse(""));
      if (!draft) {
        add("journal.csv", Part.of(Csv.bytes(study.journal.table())));
      }
      // The raw files come first, since content that is in the study already is not added again.
      writeFiles(index, runs);
      packSpectra(sets);
      index.add("sets", Json.array(sets, this::write));
      writeRuns(index, runs);
      Map<String, Part> all = new LinkedHashMap<>();
      all.put(StudyFile.INDEX, Part.of(Json.bytes(index)));
      all.putAll(entries);
      return all;
    }
  }

  private void packSpectra(List<SavedSet> sets) {
    study
        .spectra
        .keySet()
        .removeIf(known -> sets.stream().noneMatch(set -> set.spectra.equals(known)));
    List<SavedSet> fresh = Lists.filter(sets, set -> !study.spectra.containsKey(set.spectra));
    List<Part> parts =
        fresh.parallelStream()
            .map(set -> Part.of(SpectraJson.bytes(set.spectra)))
            .collect(Collectors.toList());
    Lists.places(fresh.size()).forEach(i -> study.spectra.put(fresh.get(i).spectra, parts.get(i)));
  }

  private void write(JsonObject json, SavedSet set) {
    String name = "spectra/" + FolderFiles.safeName(set.state.title);
    TakenJson.write(json, set.state);
    json.addProperty("open", set.isOpen);
    json.addProperty(
        "spectra", add(name + ".json", Objects.requireNonNull(study.spectra.get(set.spectra))));
    json.add("files", Json.array(set.files, RecordJson::write));
    if (!draft) {
      add(name + "-sheet.csv", Part.of(Csv.bytes(SheetFiles.asTyped(set.state.rows))));
    }
  }

  private void writeRuns(JsonObject index, List<RunRecord> runs) {
    Set<RunRecord> offered = new HashSet<>(study.runs.offered());
    Set<RunRecord> reported = new HashSet<>(RunRecord.withEarlier(offered));
    index.add(
        "runs",
        Json.array(
            runs,
            (json, run) -> {
              StudyContent.PackedRun packed =
                  study.packed.computeIfAbsent(run.stamp.id, id -> pack(run));
              if (!draft
                  && packed.copies.isEmpty()
                  && reported.contains(run)
                  && run.kind != RunRecord.Kind.PREPARATION) {
                FolderFiles files = FolderFiles.of(run);
                files.contents.forEach((name, bytes) -> packed.copies.put(name, Part.of(bytes)));
                packed.figures.putAll(files.figures);
              }
              String folder =
                  "runs/" + (runs.indexOf(run) + 1) + "-" + FolderFiles.safeName(run.title) + "/";
              json.addProperty("title", run.title);
              json.addProperty("short title", run.shortTitle);
              json.addProperty("offered", offered.contains(run));
              study.runs.withdrawal(run).ifPresent(reason -> json.addProperty("withdrawn", reason));
              json.add("outdated", Json.tree(study.runs.outdatedBy(run)));
              json.addProperty("record", add(folder + "run.json", packed.record));
              JsonObject copies = new JsonObject();
              packed.copies.forEach(
                  (name, part) -> copies.addProperty(name, add(folder + plain(name), part)));
              json.add("copies", copies);
              json.add("figures", Json.tree(packed.figures));
              packed.belongings.forEach((name, part) -> addOnce(folder + plain(name), part));
            }));
  }

  private static StudyContent.PackedRun pack(RunRecord run) {
    Map<String, Part> belongings = new LinkedHashMap<>();
    BiFunction<String, byte[], String> belongs =
        (name, bytes) -> {
          Part part = Part.of(bytes);
          belongings.put((belongings.size() + 1) + "-" + name, part);
          return part.checksum;
        };
    JsonObject json = RecordJson.write(run);
    json.addProperty("kind", run.kind.name());
    json.add("options", Json.tree(run.options));
    json.add("rests on", Json.tree(Lists.map(run.earlier, one -> one.stamp.id)));
    json.addProperty("draws", run.mayDraw());
    json.addProperty("calibrates", run.findings.stream().anyMatch(some -> some.assay.isPresent()));
    json.add(
        "pictures",
        Json.array(
            run.pictures,
            (one, picture) -> {
              one.addProperty("name", picture.fileName);
              one.addProperty("kind", picture.kind.name());
              one.addProperty("sha256", belongs.apply(picture.fileName, picture.content.get()));
            }));
    json.add(
        "taken",
        TakenJson.write(
            run.taken, spectra -> belongs.apply("spectra.json", SpectraJson.bytes(spectra))));
    StudyContent.PackedRun packed = new StudyContent.PackedRun(Part.of(Json.bytes(json)));
    packed.belongings.putAll(belongings);
    return packed;
  }

  private void writeFiles(JsonObject index, List<RunRecord> runs) {
    Map<String, String> folders = new HashMap<>();
    List<InputFile> inputs =
        runs.stream().flatMap(run -> run.inputs.stream()).distinct().collect(Collectors.toList());
    index.add(
        "files",
        Json.array(
            inputs,
            (json, input) -> {
              Path parent = input.path.getParent();
              String folder =
                  folders.computeIfAbsent(
                      String.valueOf(parent),
                      any ->
                          (folders.size() + 1)
                              + (parent == null ? "" : "-" + plain(InputFiles.name(parent))));
              Optional<Part> part =
                  addRaw(
                      "files/" + folder + "/" + plain(InputFiles.name(input.path)),
                      input.checksum,
                      input.path.toString());
              // A borrowed file has just been found unchanged, and is not read once more.
              boolean replaced =
                  study.replaced.contains(input)
                      || (!draft
                          && part.isPresent()
                          && !part.get().isIn(input.path)
                          && input.isReplaced());
              RecordJson.write(json, input);
              json.addProperty("replaced", replaced);
              if (part.isPresent() && !replaced) {
                kept.add(input);
              }
            }));
    for (RunRecord run : runs) {
      Lists.filter(run.taken.pictures.values(), one -> one.fileName.isEmpty())
          .forEach(
              one ->
                  addRaw(
                      "pictures/" + FolderFiles.safeName(one.title) + ".tif",
                      one.checksum,
                      "the picture \"" + one.title + "\""));
    }
  }

  private Optional<Part> addRaw(String name, String checksum, String what) {
    Optional<Part> part =
        study
            .parts
            .find(checksum)
            .filter(one -> draft || checksums.contains(checksum) || one.isThere());
    if (part.isPresent()) {
      addOnce(name, part.get());
      raw.add(part.get());
    } else {
      lacking.add(what);
    }
    return part;
  }

  private void addOnce(String name, Part part) {
    if (!checksums.contains(part.checksum)) {
      add(name, part);
    }
  }

  /** Names that differ only in case would be one file where the zip is unpacked on Windows. */
  private String add(String wanted, Part part) {
    String name =
        wanted.substring(wanted.lastIndexOf('/') + 1).contains(".") ? wanted : wanted + ".dat";
    entries.put(
        FolderFiles.numbered(name, tried -> names.add(tried.toLowerCase(Locale.ROOT))), part);
    checksums.add(part.checksum);
    return part.checksum;
  }

  /** A name that any system can unpack. The true one is in the index. */
  private static String plain(String name) {
    return name.substring(Math.max(0, name.length() - LONGEST_NAME))
        .replaceAll("[\\\\/:*?\"<>|\\p{C}\\p{Zl}\\p{Zp}]|^\\.|[. ]$", "_");
  }
}
