package org.assayj.io.method;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Version;
import org.assayj.Warnings;
import org.assayj.io.content.InputFiles;
import org.assayj.io.content.Json;
import org.assayj.resolve.Assay;
import org.assayj.resolve.model.CalibratedMethod;
import org.assayj.resolve.model.Determination;
import org.assayj.resolve.model.MethodJson;
import org.assayj.spectrum.Spectrum;
import org.assayj.study.Exclusions;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.Study;
import org.assayj.validation.Criteria;

/** A calibrated method as readable JSON with a version, its provenance and a checksum. */
public final class MethodFiles {
  private static final String FORMAT = "AssayJ method";

  /** Version 2 adds this key. A method that has nothing under it is still saved as version 1. */
  private static final String RELEASE = "release";

  /** Version 3 adds feasible ranges and standard additions, and is used only for those. */
  private static final int VERSION = 3;

  private static final String CHECKSUM = "sha256";

  /** The reason for each excluded sample, by its name. A file without any lacks this key. */
  private static final String EXCLUDED = "excluded";

  private MethodFiles() {}

  /**
   * Saves a calibrated method, with its standards and the warnings of its calibration.
   *
   * @param assay the calibration to save
   * @param inputs the files and folders that the standards came from, whose checksums are recorded.
   *     A file that AssayJ has read is recorded as it was then
   * @return the content of a JSON file in UTF-8
   * @throws InputException if an input cannot be read
   */
  public static byte[] bytes(Assay assay, List<Path> inputs) {
    Study study = assay.standards().study();
    List<InputFile> read = new ArrayList<>(Spectrum.origins(study.spectra()));
    read.addAll(study.sheet().origin());
    List<InputFile> files = new ArrayList<>();
    for (Path input : inputs) {
      Path path = input.toAbsolutePath().normalize();
      List<InputFile> known = Lists.filter(read, one -> one.path.startsWith(path));
      files.addAll(known);
      if (known.isEmpty()) {
        (Files.isDirectory(path) ? InputFiles.list(path) : Collections.singletonList(path))
            .stream().filter(Files::isRegularFile).forEach(file -> files.add(InputFile.of(file)));
      }
    }
    return withInputs(assay, files, Criteria.NONE);
  }

  /**
   * The file of a method, with its limits and with inputs that have been read already.
   *
   * @hidden
   */
  @Internal
  public static byte[] withInputs(Assay assay, List<InputFile> inputs, Criteria criteria) {
    JsonObject release = SavedMethod.release(assay, criteria);
    boolean plain = assay.method().determinations().stream().allMatch(Determination::isPlain);
    JsonObject file = Json.start(FORMAT, !plain ? VERSION : release.size() == 0 ? 1 : 2);
    file.add("provenance", provenance(assay, inputs));
    if (release.size() > 0) {
      file.add(RELEASE, release);
    }
    file.add("method", MethodJson.write(assay.method()));
    file.addProperty(CHECKSUM, checksum(file));
    return Json.bytes(file);
  }

  private static JsonObject provenance(Assay assay, List<InputFile> inputs) {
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
    for (InputFile input : inputs) {
      int depth = input.path.getNameCount();
      String brief = input.path.subpath(Math.max(0, depth - 2), depth).toString();
      files.addProperty(files.has(brief) ? input.path.toString() : brief, input.checksum);
    }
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
    JsonObject excluded = new JsonObject();
    Lists.filter(study.samples(), Sample::isExcluded)
        .forEach(sample -> excluded.addProperty(sample.name(), sample.reason()));
    if (excluded.size() > 0) {
      provenance.add(EXCLUDED, excluded);
    }
    provenance.add("warnings", Json.tree(assay.cautions()));
    return provenance;
  }

  /** Over the content alone, so that other line ends or indentation do no harm. */
  private static String checksum(JsonObject file) {
    return InputFile.checksum(file.toString().getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Reads a saved method.
   *
   * @param path the file of the method
   * @param warnings hears again what the analyst was warned of at calibration
   * @return the method, ready to be applied
   * @throws InputException if the file cannot be read, is no saved method, has been changed since
   *     it was saved, or is of a newer format
   */
  public static CalibratedMethod read(Path path, Warnings warnings) {
    return readWhole(path, warnings).method;
  }

  /**
   * The same with the limits that it was saved with.
   *
   * @hidden
   */
  @Internal
  public static SavedMethod readWhole(Path path, Warnings warnings) {
    return Json.read(
        path,
        FORMAT,
        VERSION,
        (file, origin) -> {
          if (!file.remove(CHECKSUM).getAsString().equals(checksum(file))) {
            throw InputException.in(
                path.toString(),
                " has been changed or damaged since it was saved: its checksum does not match."
                    + " Use the original, or calibrate and save again.");
          }
          Json.texts(file.getAsJsonObject("provenance"), "warnings")
              .forEach(warning -> warnings.ofCalibration("At calibration: " + warning));
          tellExcluded(file.getAsJsonObject("provenance"), warnings);
          return SavedMethod.read(
              MethodJson.read(file.getAsJsonObject("method")),
              file.has(RELEASE) ? file.getAsJsonObject(RELEASE) : new JsonObject());
        },
        MethodFiles::damaged);
  }

  private static void tellExcluded(JsonObject provenance, Warnings warnings) {
    if (provenance.has(EXCLUDED)) {
      Json.texts(provenance.getAsJsonObject(EXCLUDED))
          .forEach(
              (name, reason) ->
                  warnings.leftOut(
                      "The calibration left out \""
                          + name
                          + "\", which was excluded "
                          + Exclusions.why(reason)
                          + "."));
    }
  }

  private static InputException damaged(Path path) {
    return InputException.in(
        path.toString(),
        " is damaged, cut short, or not a saved AssayJ method. Use the original, or save one with"
            + " the option save= of any method.");
  }
}
