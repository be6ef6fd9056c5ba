package org.assayj.plugin.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.assayj.InputFile;
import org.assayj.io.content.InputFiles;
import org.assayj.plugin.options.OptionText;
import org.assayj.runs.Taken;

/** Listens to the paths that a run's options name, to note which of its inputs each stood for. */
final class PathNotes implements OptionText.Finder {
  private final OptionText.Finder finder = OptionText.finder();
  private final Map<String, Path> named = new LinkedHashMap<>();

  @Override
  public Path find(String key, String text) {
    Path path = finder.find(key, text);
    named.put(text, path);
    return path;
  }

  /** The inputs are those that were read, before any copy is given its original's name. */
  void noteIn(Run run, Collection<InputFile> inputs) {
    named.forEach(
        (text, path) -> {
          boolean isFolder = Files.isDirectory(path);
          Map<String, String> files = new LinkedHashMap<>();
          for (InputFile input : inputs) {
            String name = InputFiles.name(input.path);
            // Open spectra bring along files as they were, which may have gone or changed since.
            if (path.equals(isFolder ? input.path.getParent() : input.path)
                && (files.containsKey(name) ? input.isUnchanged() : Files.exists(input.path))) {
              files.put(name, input.checksum);
            }
          }
          if (!files.isEmpty()) {
            Taken.Place place = new Taken.Place(InputFiles.name(path), isFolder, files);
            run.taken.places.put(run.session.copies.original(text), place);
            // The window of a plate names its picture by the whole path.
            if (!isFolder) {
              run.taken.places.put(run.session.copies.original(path.toString()), place);
            }
          }
        });
  }
}
