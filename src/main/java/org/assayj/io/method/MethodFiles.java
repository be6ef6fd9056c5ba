package org.assayj.io.method;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import org.assayj.InputException;
import org.assayj.Version;
import org.assayj.Warnings;
import org.assayj.io.content.InputFiles;
import org.assayj.io.content.TextFile;
import org.assayj.resolve.Assay;
import org.assayj.resolve.model.CalibratedMethod;
import org.assayj.resolve.model.MethodJson;
import org.assayj.spectrum.Spectrum;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.Study;

/** A calibrated method as readable JSON with a version, its provenance and a checksum. */
public final class MethodFiles {
  private static final String FORMAT = "AssayJ method";
  private static final int VERSION = 1;
  private static final String CHECKSUM = "sha256";

  private MethodFiles() {}

  /** The inputs are the files that the standards came from. */
  public static byte[] bytes(Assay assay, List<Path> inputs) {
    JsonObject file = new JsonObject();
    file.addProperty("format", FORMAT);
    file.addProperty("version", VERSION);
    file.add("provenance", provenance(assay, inputs));
    file.add("method", MethodJson.write(assay.method()));
    file.addProperty(CHECKSUM, checksum(file));
    StringBuilder text = new StringBuilder();
    // Numbers stay on one line per list: thousands of lines would bury the settings.
    for (String line :
        new GsonBuilder()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .serializeNulls()
            .create()
            .toJson(file)
            .split("\n", -1)) {
      boolean number = line.trim().matches("(-?\\d[^\"]*|null,?)");
      text.append(number ? " " + line.trim() : "\n" + line);
    }
    return (text.substring(1) + "\n").getBytes(StandardCharsets.UTF_8);
  }

  private static JsonObject provenance(Assay assay, List<Path> inputs) {
    JsonObject provenance = new JsonObject();
    provenance.addProperty("assayj", Version.current());
    provenance.addProperty("saved", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
    Study study = assay.standards().study();
    provenance.addProperty(
        "instrument",
        study.spectra().stream()
            .map(s -> s.detail(Spectrum.INSTRUMENT))
            .filter(name -> !name.isEmpty())
            .distinct()
            .collect(Collectors.joining("; ")));
    JsonObject files = new JsonObject();
    Checksums.ofFiles(inputs)
        .forEach(
            (path, sum) ->
                files.addProperty(
                    path.subpath(Math.max(0, path.getNameCount() - 2), path.getNameCount())
                        .toString(),
                    sum));
    provenance.add("inputs", files);
    JsonObject standards = new JsonObject();
    for (int row : study.indicesOf(Role.STANDARD)) {
      Sample sample = study.samples().get(row);
      JsonObject known = new JsonObject();
      study
          .components()
          .forEach(
              component ->
                  known.addProperty(component.header(), sample.known(component).orElse(0)));
      standards.add(sample.name(), known);
    }
    provenance.add("standards", standards);
    JsonArray warnings = new JsonArray();
    assay.cautions().forEach(warnings::add);
    provenance.add("warnings", warnings);
    return provenance;
  }

  /** Over the content alone, so that other line ends or indentation do no harm. */
  private static String checksum(JsonObject file) {
    return Checksums.of(file.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** Reads a saved method. What the analyst was warned of when it was calibrated is said again. */
  public static CalibratedMethod read(Path path, Warnings warnings) {
    JsonObject file = parse(path);
    try {
      if (!file.has("format") || !file.get("format").getAsString().equals(FORMAT)) {
        throw new InputException(
            path + " is not a saved AssayJ method. Save one with the option save= of any method.");
      }
      if (file.get("version").getAsInt() > VERSION) {
        throw new InputException(
            path
                + " was saved by a newer AssayJ (format "
                + file.get("version")
                + "; this one reads up to "
                + VERSION
                + "). Update AssayJ.");
      }
      if (!file.remove(CHECKSUM).getAsString().equals(checksum(file))) {
        throw new InputException(
            path
                + " has been changed or damaged since it was saved: its checksum does not match."
                + " Use the original, or calibrate and save again.");
      }
      file.getAsJsonObject("provenance")
          .getAsJsonArray("warnings")
          .forEach(warning -> warnings.ofCalibration("At calibration: " + warning.getAsString()));
      return MethodJson.read(file.getAsJsonObject("method"));
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw damaged(path, e);
    }
  }

  private static JsonObject parse(Path path) {
    try {
      return InputFiles.parse(
          path,
          file ->
              JsonParser.parseString(TextFile.decode(file, new Warnings()).text).getAsJsonObject());
    } catch (JsonParseException | IllegalStateException e) {
      throw damaged(path, e);
    }
  }

  private static InputException damaged(Path path, RuntimeException cause) {
    return new InputException(
        path
            + " is damaged, cut short, or no saved AssayJ method. Use the original, or calibrate"
            + " and save again.",
        cause);
  }
}
