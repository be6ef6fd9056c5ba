package org.assayj.io.archive;

import static org.assayj.io.archive.TakenJson.text;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.assayj.InputFile;
import org.assayj.Lists;
import org.assayj.Version;
import org.assayj.io.content.InputFiles;
import org.assayj.io.content.Json;
import org.assayj.io.output.RecordJson;
import org.assayj.runs.Picture;
import org.assayj.runs.Repeater;
import org.assayj.runs.RunDraft;
import org.assayj.runs.RunRecord;
import org.assayj.runs.Taken;
import org.assayj.runs.journal.Entry;
import org.assayj.spectrum.Spectrum;

/** Reads the parts of a study, whose checksums have been checked, into an empty one. */
final class StudyReader {
  private final String source;
  private final StudyContent study;
  private final Repeater repeater;
  private final Map<String, List<Spectrum>> spectra = new HashMap<>();

  StudyReader(String source, StudyContent study, Repeater repeater) {
    this.source = source;
    this.study = study;
    this.repeater = repeater;
  }

  static JsonObject parse(Part part) {
    return JsonParser.parseString(new String(part.bytes(), StandardCharsets.UTF_8))
        .getAsJsonObject();
  }

  /** Gives the spectra and sheets, the current ones first. */
  List<SavedSet> read(JsonObject index) {
    JournalJson.read(parse(part(text(index, "journal"))), study.journal, source);
    if (!study.journal.lastHash().equals(text(index, "last entry"))) {
      throw StudyFile.changed(source, "its journal does not end where it did");
    }
    Json.objects(index, "runs").forEach(this::readRun);
    for (Entry entry : study.journal.entries()) {
      if (!entry.deed.run.isEmpty() && !study.runs.withId(entry.deed.run).isPresent()) {
        throw StudyFile.changed(
            source,
            "the run " + InputFiles.quote(entry.deed.subject) + " of its journal is missing");
      }
    }
    study.runs.withId(text(index, "in front")).ifPresent(study.runs::bringForward);
    for (JsonObject json : Json.objects(index, "files")) {
      InputFile file = RecordJson.input(json);
      if (json.get("replaced").getAsBoolean()) {
        study.replaced.add(file);
      } else if (study.parts.find(file.checksum).isPresent()) {
        study.runs.keeps(Collections.singleton(file));
      }
    }
    List<SavedSet> sets = new ArrayList<>();
    for (JsonObject json : Json.objects(index, "sets")) {
      List<Spectrum> own = spectra(text(json, "spectra"));
      study.spectra.put(own, part(text(json, "spectra")));
      sets.add(
          new SavedSet(
              TakenJson.set(json),
              own,
              Lists.map(Json.objects(json, "files"), RecordJson::input),
              json.get("open").getAsBoolean()));
    }
    return sets;
  }

  private List<Spectrum> spectra(String checksum) {
    return spectra.computeIfAbsent(checksum, any -> SpectraJson.read(part(checksum)));
  }

  private Part part(String checksum) {
    return study
        .parts
        .find(checksum)
        .orElseThrow(
            () ->
                StudyFile.changed(
                    source,
                    "no file in it has the checksum " + InputFiles.quote(checksum) + " any more"));
  }

  private void readRun(JsonObject standing) {
    StudyContent.PackedRun packed = new StudyContent.PackedRun(part(text(standing, "record")));
    Json.texts(standing.getAsJsonObject("copies"))
        .forEach((name, checksum) -> packed.copies.put(name, part(checksum)));
    Json.texts(standing.getAsJsonObject("figures"))
        .forEach((name, kind) -> packed.figures.put(name, Picture.Kind.valueOf(kind)));
    JsonObject json = parse(packed.record);
    Taken taken =
        TakenJson.read(
            json.getAsJsonObject("taken"),
            checksum -> {
              packed.belongings.put(
                  (packed.belongings.size() + 1) + "-spectra.json", part(checksum));
              return spectra(checksum);
            });
    // A run rests on earlier ones alone, so that no repeat can go round in a circle.
    taken.runs.keySet().forEach(this::earlier);
    taken.sets.values().stream()
        .filter(set -> !set.maker.isEmpty())
        .forEach(set -> earlier(set.maker));
    RunRecord run =
        RecordJson.read(json, "", taken, draft -> complete(draft, json, packed))
            .titled(text(standing, "title"), text(standing, "short title"));
    if (study.packed.put(run.stamp.id, packed) != null) {
      throw StudyFile.changed(source, "it lists the run " + InputFiles.quote(run.title) + " twice");
    }
    study.runs.restore(run, standing.get("offered").getAsBoolean());
    if (standing.has("withdrawn")) {
      study.runs.withdraw(run, text(standing, "withdrawn"));
    }
    Json.texts(standing.getAsJsonObject("outdated"))
        .forEach((cause, sentence) -> study.runs.outdate(run.stamp.id, cause, sentence));
  }

  private RunRecord earlier(String id) {
    return study
        .runs
        .withId(id)
        .orElseThrow(() -> StudyFile.changed(source, "a run that another rests on is missing"));
  }

  private void complete(RunDraft draft, JsonObject json, StudyContent.PackedRun packed) {
    String id = text(json, "id");
    draft.is(RunRecord.Kind.valueOf(text(json, "kind")));
    Json.texts(json.getAsJsonObject("options")).forEach(draft::record);
    Json.texts(json, "rests on").forEach(other -> draft.restsOn(earlier(other)));
    if (json.get("calibrates").getAsBoolean()) {
      draft.calibrateBy(() -> repeater.agreeing(id));
    }
    List<Picture> own = new ArrayList<>();
    for (JsonObject one : Json.objects(json, "pictures")) {
      Part part = part(text(one, "sha256"));
      packed.belongings.put((packed.belongings.size() + 1) + "-" + text(one, "name"), part);
      own.add(picture(text(one, "name"), Picture.Kind.valueOf(text(one, "kind")), part));
    }
    // This release might draw other curves than those that the numbers were read from.
    if (!text(json, "assayj").equals(Version.current()) && !packed.figures.isEmpty()) {
      packed.figures.forEach(
          (name, kind) ->
              draft.add(picture(name, kind, Objects.requireNonNull(packed.copies.get(name)))));
      return;
    }
    own.forEach(draft::add);
    if (json.get("draws").getAsBoolean()) {
      draft.addDrawings(() -> repeater.drawings(id));
    }
  }

  /** An output folder takes a picture's ending as it is, which must not make it a program. */
  private Picture picture(String name, Picture.Kind kind, Part part) {
    if (!name.endsWith(".png") && !name.endsWith(".svg")) {
      throw StudyFile.changed(source, "the figure " + InputFiles.quote(name) + " is no PNG or SVG");
    }
    return new Picture(name, kind, part::bytes);
  }
}
