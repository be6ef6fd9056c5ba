package org.assayj.plugin.command;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.assayj.InputFile;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.io.archive.Parts;
import org.assayj.io.output.FolderFiles;
import org.assayj.plugin.options.OptionText;
import org.assayj.runs.RunRecord;
import org.assayj.runs.Taken;

/**
 * Files that were unpacked from the study since their originals are gone or changed. A run on such
 * a copy is recorded under the original's name, which outlasts the scratch folder.
 */
public final class Copies {
  private final Parts parts;
  private final Map<String, String> texts = new LinkedHashMap<>();
  private final Map<Path, InputFile> originals = new HashMap<>();
  private final Map<String, Path> made = new HashMap<>();

  Copies(Parts parts) {
    this.parts = parts;
  }

  /** The text by which a command finds what a run's text stood for: the same, or a copy's path. */
  public synchronized String textFor(RunRecord run, String text) {
    Taken.Place place = run.taken.places.get(text);
    return place == null ? text : textFor(run, text, place);
  }

  /**
   * The same for a picture that was open in a window: its file, or the TIFF that was made of it.
   */
  public synchronized String textFor(RunRecord run, Taken.Pixels picture) {
    String name =
        picture.fileName.isEmpty()
            ? FolderFiles.safeName(picture.title) + ".tif"
            : picture.fileName;
    Taken.Place place =
        new Taken.Place(name, false, Collections.singletonMap(name, picture.checksum));
    return textFor(
        run,
        Lists.first(run.inputs, one -> one.checksum.equals(picture.checksum))
            .map(one -> one.path.toString())
            .orElse(name),
        place);
  }

  private String textFor(RunRecord run, String text, Taken.Place place) {
    List<InputFile> read =
        Lists.filter(
            run.inputs,
            one -> one.checksum.equals(place.files.get(Names.lastOfPath(one.path.toString()))));
    if (!read.isEmpty()
        && read.stream().allMatch(InputFile::isUnchanged)
        && InputFile.isLocal(text)
        && OptionText.isPath(text)) {
      return text;
    }
    Path copy = made.computeIfAbsent(text + place.files, any -> parts.copyOf(place));
    texts.put(copy.toString(), text);
    read.forEach(
        one ->
            originals.put(
                place.isFolder ? copy.resolve(Names.lastOfPath(one.path.toString())) : copy, one));
    return copy.toString();
  }

  synchronized String original(String value) {
    String text = value;
    for (Map.Entry<String, String> copy : texts.entrySet()) {
      text = text.replace(copy.getKey(), copy.getValue());
    }
    return text;
  }

  synchronized InputFile original(InputFile file) {
    return originals.getOrDefault(file.path, file);
  }
}
