package org.assayj.plugin.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.io.content.InputFiles;
import org.assayj.io.output.FileChange;
import org.assayj.io.output.FolderFiles;
import org.assayj.plugin.host.Held;
import org.assayj.plugin.options.OptionText;
import org.assayj.runs.RunDraft;

/**
 * The files that a run's options name, to read and to write. Nothing is written until the run has
 * succeeded.
 */
public final class RunFiles {
  private final RunDraft run;
  private final Map<String, Supplier<byte[]>> attachments = new LinkedHashMap<>();
  private final Map<Path, byte[]> saved = new LinkedHashMap<>();
  private final Map<Path, FileChange.Content> large = new LinkedHashMap<>();

  RunFiles(RunDraft run) {
    this.run = run;
  }

  /** The file or folder that an option names, which must exist. */
  public static Path existing(String key, String text) {
    Optional<Held> held = Held.find(text);
    if (held.isPresent()) {
      throw held.get().refusal("a file");
    }
    Path path = OptionText.path(key, text);
    if (!Files.exists(path)) {
      throw InputException.at(
          key, "there is no file or folder \"" + text + "\" (looked for " + path + ").");
    }
    return path;
  }

  /**
   * Reads the file that an option names, and notes its checksum. No output of this run may replace
   * it.
   */
  public <T> T read(String key, String text, BiFunction<Path, Warnings, T> reader) {
    Path path = existing(key, text);
    if (Files.isRegularFile(path)) {
      InputFiles.requireSize(InputFiles.name(path), path.toFile().length());
      run.read(Collections.singleton(InputFile.of(path)));
    }
    return readNoted(key, path, reader);
  }

  /**
   * The same for a reader that notes its files itself. Its errors and warnings are the option's.
   */
  public <T> T readNoted(String key, Path path, BiFunction<Path, Warnings, T> reader) {
    try {
      return reader.apply(path, run.warnings().under(key));
    } catch (InputException e) {
      throw new InputException(e.problem().under(key)).because(e);
    }
  }

  /** A further file for the output folder, made only if there is one. The name is made safe. */
  public void attach(String fileName, Supplier<byte[]> content) {
    attachments.put(fileName, content);
  }

  /** A file that the user has named, and that may therefore replace one. */
  public void save(String key, String text, byte[] content) {
    saved.put(OptionText.path(key, text), content);
  }

  /**
   * A file that the user has not named. It replaces only one that AssayJ made for the same purpose,
   * and else gets a number.
   */
  public Path saveUnnamed(Path wanted, byte[] content, Predicate<Path> isOwn) {
    Path place =
        wanted.resolveSibling(
            FolderFiles.numbered(
                InputFiles.name(wanted),
                name ->
                    !Files.exists(wanted.resolveSibling(name))
                        || isOwn.test(wanted.resolveSibling(name))));
    if (!place.equals(wanted)) {
      run.warnings()
          .on(wanted.toString())
          .adjusted(
              " is another file, and was left alone. "
                  + place.getFileName()
                  + " was saved in its stead.");
    }
    saved.put(place, content);
    return place;
  }

  /** Tells of the commands whose files an output folder has lost to a new run. */
  public static void warnOfRemoved(Set<String> labels, Warnings warnings) {
    if (!labels.isEmpty()) {
      warnings.adjusted(
          "The output folder held a run of "
              + Names.list(labels)
              + ", whose files are gone. A folder holds one run.");
    }
  }

  /** Makes the attachments, which may give warnings. */
  public Map<String, byte[]> attachments() {
    Map<String, byte[]> made = new LinkedHashMap<>();
    attachments.forEach((name, content) -> made.put(name, content.get()));
    return made;
  }

  /** A file that is written as it is made, since the memory might not hold it. */
  public void saveLarge(Path file, FileChange.Content content) {
    large.put(file, content);
  }

  void writeLarge(List<InputFile> inputs) {
    if (!large.isEmpty()) {
      try (FileChange change = new FileChange(inputs)) {
        large.forEach(change::put);
        change.commit();
      }
    }
  }

  Map<Path, byte[]> saved() {
    return saved;
  }
}
