package org.assayj.plugin.plates;

import ij.ImagePlus;
import ij.WindowManager;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.plate.PlateImage;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.RunFiles;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.host.Held;
import org.jspecify.annotations.Nullable;

/**
 * Where a picture comes from: an open image, a script, the example, or a file that is read when it
 * is needed.
 */
final class PlateSource {
  /** Pictures that ImageJ cannot read by itself, and those that an earlier run has drawn on. */
  private static final String PASSED_OVER =
      "(?i)[^.].*(\\.(hei[cf]|webp|avif|jp2|dng|cr[23]|nef|arw)|-overlay\\.png)";

  private static final String PICTURES = "(?i)[^.].*\\.(jpe?g|png|tiff?|bmp|gif|pgm|ppm)";

  final String name;
  final boolean inBatch;
  private final @Nullable Path file;
  private final Run run;
  private @Nullable ImagePlus image;
  private @Nullable InputFile origin;

  private PlateSource(
      Run run, String name, @Nullable Path file, @Nullable ImagePlus image, boolean inBatch) {
    this.run = run;
    this.name = name;
    this.file = file;
    this.image = image;
    this.inBatch = inBatch;
  }

  /** The titles of the open images, the current one first. */
  static List<String> openTitles() {
    List<String> titles = new ArrayList<>();
    Collections.addAll(titles, WindowManager.getImageTitles());
    ImagePlus current = WindowManager.getCurrentImage();
    if (current != null && titles.remove(current.getTitle())) {
      titles.add(0, current.getTitle());
    }
    return titles;
  }

  /** What the image option names: one picture, or those of a folder. */
  static List<PlateSource> find(Run run, String key, @Nullable String text) {
    Optional<Session.Repeat> repeat = run.session.repeat();
    ImagePlus open =
        repeat.isPresent() ? KeptPictures.find(repeat.get(), key).orElse(null) : inWindow(text);
    if (open != null) {
      // A macro finds a picture that a command opened by its file, not by its title.
      Optional<InputFile> read = ShownPlate.file(open);
      read.ifPresent(one -> run.record(key, one.path.toString()));
      Optional<InputFile> file =
          read.isPresent() ? read : ImageFiles.fileOf(open).map(InputFile::of);
      file.ifPresent(one -> run.read(Collections.singleton(one)));
      run.whenDone(
          () ->
              KeptPictures.keep(
                  run, key, open, file.filter(any -> text == null || !Held.isIn(text))));
      return Collections.singletonList(new PlateSource(run, open.getTitle(), null, open, false));
    }
    if (text == null) {
      throw InputException.at("image", "no image is open. Open the picture, or give its file.");
    }
    if (text.equals(ExamplePlate.TITLE)) {
      return Collections.singletonList(
          new PlateSource(run, text, null, ExamplePlate.image(), false));
    }
    Path path = RunFiles.existing(key, text);
    if (!Files.isDirectory(path)) {
      return Collections.singletonList(ofFile(run, path, false));
    }
    return inFolder(run, key, path);
  }

  private static @Nullable ImagePlus inWindow(@Nullable String text) {
    ImagePlus current = WindowManager.getCurrentImage();
    boolean isCurrent = text == null || (current != null && current.getTitle().equals(text));
    return Optional.ofNullable(text)
        .flatMap(Held::find)
        .map(Held::picture)
        .orElseGet(() -> isCurrent ? current : WindowManager.getImage(text));
  }

  private static List<PlateSource> inFolder(Run run, String key, Path folder) {
    List<PlateSource> sources = new ArrayList<>();
    List<String> passedOver = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().collect(Collectors.toList())) {
        String name = String.valueOf(file.getFileName());
        if (name.matches(PASSED_OVER)) {
          passedOver.add(name);
        } else if (name.matches(PICTURES)) {
          sources.add(ofFile(run, file, true));
        }
      }
    } catch (IOException e) {
      throw new InputException("Cannot read the folder " + folder + ": " + e.getMessage(), e);
    }
    if (!passedOver.isEmpty()) {
      run.warnings()
          .leftOut(
              "Left out: "
                  + Names.list(passedOver)
                  + ". Only JPEG, PNG, TIFF and BMP pictures without an overlay are read.");
    }
    if (sources.isEmpty()) {
      throw InputException.at(
          key,
          folder
              + " holds no JPEG, PNG, TIFF or BMP pictures of plates. Choose their own folder, or"
              + " save them in one of these formats.");
    }
    return sources;
  }

  private static PlateSource ofFile(Run run, Path file, boolean inBatch) {
    return new PlateSource(run, String.valueOf(file.getFileName()), file, null, inBatch);
  }

  /** The image, if the user had it open. */
  Optional<ImagePlus> openImage() {
    return file == null ? Optional.ofNullable(image) : Optional.empty();
  }

  PlateImage load(Warnings warnings) {
    if (file == null) {
      ImageFiles.warnIfTurned(image(warnings), warnings);
    }
    return ImagePixels.wrap(image(warnings), warnings);
  }

  /** The image as a stack, which stays on disk if its file is too large for the memory. */
  ImagePlus stack(Warnings warnings) {
    if (file == null) {
      ImageFiles.warnIfTurned(image(warnings), warnings);
    }
    return file == null ? image(warnings) : ImageFiles.openStack(noted(file), warnings);
  }

  /** ImageJ reads a picture by its path, so the checksum is taken just before. */
  private Path noted(Path picture) {
    origin = InputFile.of(picture);
    run.read(Collections.singleton(origin));
    return picture;
  }

  private ImagePlus image(Warnings warnings) {
    ImagePlus loaded = image;
    if (loaded == null) {
      loaded = ImageFiles.open(noted(Objects.requireNonNull(file)), warnings);
      image = inBatch ? null : loaded;
    }
    return loaded;
  }

  /** The image in its window; the example, or one read from a file, is shown now. */
  ImagePlus display() {
    ImagePlus shown = image(new Warnings());
    if (origin != null) {
      ShownPlate.open(shown, origin);
    } else if (shown.getWindow() == null && name.equals(ExamplePlate.TITLE)) {
      shown.show();
    }
    return shown;
  }
}
