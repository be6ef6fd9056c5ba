package org.assayj.io.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.assayj.InputFile;
import org.assayj.Lists;
import org.assayj.Problem;
import org.assayj.io.content.Json;
import org.assayj.report.Cell;
import org.assayj.report.Column;
import org.assayj.report.Digits;
import org.assayj.report.Table;
import org.assayj.runs.Findings;
import org.assayj.runs.Picture;
import org.assayj.runs.RunDraft;
import org.assayj.runs.RunRecord;
import org.assayj.runs.Taken;

/** A run's record as JSON: all that validation and reports need of it, but its figures. */
public final class RecordJson {
  private RecordJson() {}

  public static JsonObject write(RunRecord run) {
    JsonObject json = new JsonObject();
    json.addProperty("id", run.stamp.id);
    json.addProperty("assayj", run.stamp.release);
    json.addProperty("time", run.stamp.time.toString());
    json.addProperty("command", run.label);
    json.addProperty("title", run.title);
    json.add("settings", Json.tree(run.settings));
    json.add("inputs", Json.array(run.inputs, RecordJson::write));
    json.add("summary", Json.tree(run.summary));
    json.add("restated", Json.tree(run.restated));
    json.add("used", Json.tree(run.used));
    json.add(
        "problems",
        Json.array(
            run.problems,
            (one, problem) -> {
              one.addProperty("code", problem.code.name());
              one.addProperty("option", problem.option);
              one.addProperty("message", problem.message());
            }));
    json.add("macro", Json.tree(run.macro));
    json.add("tables", Json.array(run.tables, RecordJson::write));
    json.add("findings", Json.array(run.findings, FindingsJson::write));
    json.add("batches", Json.array(run.batches, BatchJson::write));
    return json;
  }

  /** The record under a title, with the figures that its folder holds. */
  static RunRecord read(JsonObject json, String title, List<Picture> figures) {
    return read(json, title, new Taken(), run -> figures.forEach(run::add));
  }

  /** The record under a title. The last argument adds what is kept elsewhere. */
  public static RunRecord read(
      JsonObject json, String title, Taken taken, Consumer<RunDraft> rest) {
    RunDraft run = new RunDraft(json.get("command").getAsString(), taken);
    run.read(Lists.map(Json.objects(json, "inputs"), RecordJson::input));
    List<String> restated =
        json.has("restated") ? Json.texts(json, "restated") : Collections.emptyList();
    for (String sentence : Json.texts(json, "summary")) {
      if (restated.contains(sentence)) {
        run.restate(sentence);
      } else {
        run.say(sentence);
      }
    }
    if (json.has("used")) {
      Json.texts(json.getAsJsonObject("used")).forEach(run::used);
    }
    for (JsonObject one : Json.objects(json, "problems")) {
      run.warnings()
          .under(one.get("option").getAsString())
          .add(
              Problem.Code.valueOf(one.get("code").getAsString()),
              one.get("message").getAsString());
    }
    Json.objects(json, "tables").forEach(one -> run.add(table(one)));
    List<Findings> findings = Lists.map(Json.objects(json, "findings"), FindingsJson::read);
    findings.forEach(run::found);
    if (json.has("batches")) {
      Json.objects(json, "batches").forEach(one -> run.add(BatchJson.read(one)));
    } else {
      run.addUnjudgedBatches(findings);
    }
    rest.accept(run);
    RunRecord.Stamp stamp =
        new RunRecord.Stamp(
            json.get("id").getAsString(),
            json.get("assayj").getAsString(),
            Instant.parse(json.get("time").getAsString()));
    return new RunRecord(
        run, stamp, title, Json.texts(json.getAsJsonObject("settings")), Json.texts(json, "macro"));
  }

  public static void write(JsonObject json, InputFile input) {
    json.addProperty("file", input.path.toString());
    json.addProperty("sha256", input.checksum);
  }

  /** A cell is a number, text, or a list of a number and its own digits. */
  private static void write(JsonObject json, Table table) {
    json.addProperty("title", table.title());
    json.addProperty("kind", table.kind().name());
    json.add(
        "columns",
        Json.array(
            table.declared(),
            (one, column) -> {
              one.addProperty("name", column.name);
              one.addProperty("meaning", column.meaning.name());
              one.addProperty("unit", column.unit.name());
              one.addProperty("digits", column.digits.name());
            }));
    JsonArray rows = new JsonArray();
    for (List<Cell> row : table.rows()) {
      JsonArray cells = new JsonArray();
      for (Cell cell : row) {
        JsonElement value = cell.isNumber() ? Json.tree(cell.number()) : Json.tree(cell.toString());
        cells.add(
            cell.digits()
                .map(digits -> Json.tree(Arrays.asList(value, Json.tree(digits))))
                .orElse(value));
      }
      rows.add(cells);
    }
    json.add("rows", rows);
  }

  private static Table table(JsonObject json) {
    List<Column> columns = new ArrayList<>();
    for (JsonObject one : Json.objects(json, "columns")) {
      columns.add(
          new Column(
              one.get("name").getAsString(),
              Column.Meaning.valueOf(one.get("meaning").getAsString()),
              Column.Unit.valueOf(one.get("unit").getAsString()),
              Digits.valueOf(one.get("digits").getAsString())));
    }
    Table.Builder table =
        Table.builder(json.get("title").getAsString(), columns.toArray(new Column[0]));
    for (JsonElement row : json.getAsJsonArray("rows")) {
      for (int place = 0; place < columns.size(); place++) {
        JsonElement cell = row.getAsJsonArray().get(place);
        if (cell.isJsonArray()) {
          table.add(
              Cell.of(
                  cell.getAsJsonArray().get(0).getAsDouble(),
                  Digits.valueOf(cell.getAsJsonArray().get(1).getAsString())));
        } else {
          table.add(
              cell.getAsJsonPrimitive().isNumber()
                  ? Cell.of(cell.getAsDouble())
                  : columns.get(place).cell(cell.getAsString()));
        }
      }
    }
    return table.kind(Table.Kind.valueOf(json.get("kind").getAsString())).build();
  }

  public static InputFile input(JsonObject json) {
    return InputFile.stored(path(json.get("file").getAsString()), json.get("sha256").getAsString());
  }

  /** A name from another computer may hold letters that this one cannot spell. */
  private static Path path(String name) {
    try {
      return Paths.get(name);
    } catch (InvalidPathException e) {
      return Paths.get(name.replaceAll("[^\\w ./\\\\-]", "_"));
    }
  }
}
