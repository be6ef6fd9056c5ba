package org.assayj.io.output;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.assayj.io.content.InputFiles;
import org.assayj.io.content.Json;
import org.assayj.runs.Picture;
import org.assayj.runs.RunRecord;

/**
 * The file that makes a folder an output folder: the record of one run, and the files that AssayJ
 * has made there.
 */
final class Manifest {
  static final String FILE = InputFiles.MANIFEST;
  private static final String FORMAT = "AssayJ output folder";

  /** Version 1 of the folder has no manifest. */
  private static final int VERSION = 2;

  /** The files of one run, each with its checksum. */
  static final class Listing {
    final String id;
    final String command;
    final Map<String, String> files;

    Listing(String id, String command, Map<String, String> files) {
      this.id = id;
      this.command = command;
      this.files = files;
    }
  }

  /**
   * The record's own files come last. Any before them were left by other runs, and are no part of
   * it.
   */
  final List<Listing> listings = new ArrayList<>();

  final JsonObject json;
  final InputFile origin;

  private Manifest(JsonObject json, InputFile origin) {
    this.json = json;
    this.origin = origin;
    for (JsonObject run : Json.objects(json, "files")) {
      Map<String, String> files = Json.texts(run.getAsJsonObject("sha256"));
      // A manifest from elsewhere must not point out of its folder.
      if (!files.keySet().stream().allMatch(name -> name.matches("[^./\\\\:][^/\\\\:]*"))) {
        throw new IllegalArgumentException("A listed file is not in the folder");
      }
      listings.add(
          new Listing(run.get("run").getAsString(), run.get("command").getAsString(), files));
    }
    own();
  }

  Listing own() {
    return listings.get(listings.size() - 1);
  }

  static Optional<Manifest> in(Path folder) {
    Path file = folder.resolve(FILE);
    return Files.exists(file)
        ? Optional.of(Json.read(file, FORMAT, VERSION, Manifest::new, Manifest::damaged))
        : Optional.empty();
  }

  static InputException damaged(Path file) {
    return InputException.in(
        file.toString(),
        " is damaged, or no manifest of an output folder. Use the original, or run again into an"
            + " empty folder.");
  }

  static byte[] bytes(RunRecord run, Map<String, Picture.Kind> figures, List<Listing> listings) {
    JsonObject json = Json.start(FORMAT, VERSION);
    json.add(
        "files",
        Json.array(
            listings,
            (one, listing) -> {
              one.addProperty("run", listing.id);
              one.addProperty("command", listing.command);
              one.add("sha256", Json.tree(listing.files));
            }));
    json.add("figures", Json.tree(figures));
    json.add("record", RecordJson.write(run));
    return Json.bytes(json);
  }
}
