package org.assayj.io.archive;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.assayj.Lists;
import org.assayj.io.content.Json;
import org.assayj.io.output.RecordJson;
import org.assayj.report.Cell;
import org.assayj.runs.SheetState;
import org.assayj.runs.Taken;
import org.assayj.spectrum.Spectrum;

/** What a run has taken, as JSON. Spectra and pictures are parts, named by their checksums. */
final class TakenJson {
  private TakenJson() {}

  static JsonObject write(Taken taken, Function<List<Spectrum>, String> checksum) {
    JsonObject json = new JsonObject();
    json.add(
        "places",
        named(
            taken.places,
            (one, place) -> {
              one.addProperty("name", place.name);
              one.addProperty("folder", place.isFolder);
              one.add("sha256", Json.tree(place.files));
            }));
    json.add("sets", named(taken.sets, TakenJson::write));
    json.add("sheets", Json.tree(taken.sheets));
    json.add(
        "runs",
        named(
            taken.runs,
            (one, run) -> {
              one.addProperty("name", run.name);
              one.addProperty("short title", run.shortTitle);
            }));
    json.add("outdated", Json.tree(taken.outdated));
    json.add(
        "tables",
        named(
            taken.tables,
            (one, table) -> {
              one.addProperty("title", table.title);
              one.add(
                  "rows",
                  Json.tree(
                      Lists.map(
                          table.items,
                          row ->
                              Lists.map(
                                  row,
                                  cell ->
                                      cell.isNumber()
                                          ? Json.tree(cell.number())
                                          : Json.tree(cell.toString())))));
            }));
    json.add(
        "spectra",
        named(
            taken.spectra,
            (one, spectra) -> {
              one.addProperty("title", spectra.title);
              one.addProperty("sha256", checksum.apply(spectra.items));
            }));
    json.add(
        "pictures",
        named(
            taken.pictures,
            (one, picture) -> {
              one.addProperty("title", picture.title);
              one.addProperty("file", picture.fileName);
              one.addProperty("sha256", picture.checksum);
              one.add("view", Json.tree(picture.view));
            }));
    return json;
  }

  static void write(JsonObject json, SheetState set) {
    json.addProperty("title", set.title);
    json.addProperty("lineage", set.lineage);
    json.addProperty("maker", set.maker);
    json.addProperty("origin", set.origin.name());
    json.add("sheet file", Json.array(set.sheetFile, RecordJson::write));
    json.add("rows", Json.tree(set.rows));
  }

  private static <T> JsonObject named(Map<String, T> items, BiConsumer<JsonObject, T> writer) {
    JsonObject all = new JsonObject();
    items.forEach(
        (name, item) -> {
          JsonObject one = new JsonObject();
          writer.accept(one, item);
          all.add(name, one);
        });
    return all;
  }

  static Taken read(JsonObject json, Function<String, List<Spectrum>> spectra) {
    Taken taken = new Taken();
    fill(
        taken.places,
        json,
        "places",
        one ->
            new Taken.Place(
                text(one, "name"),
                one.get("folder").getAsBoolean(),
                Json.texts(one.getAsJsonObject("sha256"))));
    fill(taken.sets, json, "sets", TakenJson::set);
    taken.sheets.addAll(Json.texts(json, "sheets"));
    fill(
        taken.runs,
        json,
        "runs",
        one -> new Taken.Earlier(text(one, "name"), text(one, "short title")));
    taken.outdated.addAll(Json.texts(json, "outdated"));
    fill(
        taken.tables,
        json,
        "tables",
        one ->
            new Taken.Data<>(
                text(one, "title"),
                rows(
                    one,
                    cell ->
                        cell.getAsJsonPrimitive().isNumber()
                            ? Cell.of(cell.getAsDouble())
                            : Cell.of(cell.getAsString()))));
    fill(
        taken.spectra,
        json,
        "spectra",
        one -> new Taken.Data<>(text(one, "title"), spectra.apply(text(one, "sha256"))));
    fill(
        taken.pictures,
        json,
        "pictures",
        one ->
            new Taken.Pixels(
                text(one, "title"),
                text(one, "file"),
                text(one, "sha256"),
                Json.texts(one.getAsJsonObject("view"))));
    return taken;
  }

  static SheetState set(JsonObject json) {
    List<List<String>> rows = rows(json, JsonElement::getAsString);
    if (rows.isEmpty()) {
      throw new IllegalArgumentException("A sheet has no header");
    }
    return new SheetState(
        text(json, "title"),
        text(json, "lineage"),
        text(json, "maker"),
        rows,
        Lists.map(Json.objects(json, "sheet file"), RecordJson::input),
        SheetState.Origin.valueOf(text(json, "origin")));
  }

  private static <T> void fill(
      Map<String, T> items, JsonObject parent, String key, Function<JsonObject, T> reader) {
    parent
        .getAsJsonObject(key)
        .entrySet()
        .forEach(one -> items.put(one.getKey(), reader.apply(one.getValue().getAsJsonObject())));
  }

  private static <T> List<List<T>> rows(JsonObject parent, Function<JsonElement, T> reader) {
    List<List<T>> rows = new ArrayList<>();
    for (JsonElement row : parent.getAsJsonArray("rows")) {
      JsonArray cells = row.getAsJsonArray();
      rows.add(Lists.of(cells.size(), place -> reader.apply(cells.get(place))));
    }
    return rows;
  }

  static String text(JsonObject json, String key) {
    return json.get(key).getAsString();
  }
}
