package org.assayj.plugin.plates;

import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.assayj.InputException;
import org.assayj.InputFile;
import org.assayj.Warnings;
import org.assayj.io.content.InputFiles;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.host.TiffFiles;
import org.assayj.runs.Taken;

/**
 * Keeps a picture from a window or a script for the study: as its file, if it still shows that, and
 * else as a TIFF of its pixels.
 */
final class KeptPictures {
  private KeptPictures() {}

  static void keep(Run run, String key, ImagePlus image, Optional<InputFile> file) {
    Map<String, String> view = new LinkedHashMap<>();
    view.put("slice", Integer.toString(image.getCurrentSlice()));
    view.put("pixel width", Double.toString(image.getCalibration().pixelWidth));
    view.put("pixel height", Double.toString(image.getCalibration().pixelHeight));
    view.put("unit", image.getCalibration().getUnit());
    view.put("pixels", sum(image));
    boolean asInFile =
        file.isPresent()
            && !image.changes
            && (ShownPlate.file(image).isPresent() || isReadAlike(image, file.get().path));
    run.taken.pictures.put(
        key,
        asInFile
            ? new Taken.Pixels(
                image.getTitle(), InputFiles.name(file.get().path), file.get().checksum, view)
            : new Taken.Pixels(
                image.getTitle(),
                "",
                run.session.content.parts.keep(
                    (long) image.getSizeInBytes(), () -> TiffFiles.bytes(image)),
                view));
  }

  /** A plain, upright photo. Of other kinds, ImageJ and AssayJ may make different pixels. */
  private static boolean isReadAlike(ImagePlus image, Path file) {
    return ImageFiles.isUpright(file)
        && (TiffFiles.isTiff(file)
            || (image.getBitDepth() == 24
                && image.getStackSize() == 1
                && InputFiles.name(file).matches("(?is).*\\.(jpe?g|png|bmp)")));
  }

  /** The picture that the option of a repeated run stood for, if it was no file's name. */
  static Optional<ImagePlus> find(Session.Repeat repeat, String key) {
    Taken.Pixels kept = repeat.taken.pictures.get(key);
    if (kept == null) {
      return Optional.empty();
    }
    if (kept.checksum.isEmpty()) {
      throw new InputException(
          "The picture \"" + kept.title + "\" had no file, and was too large to keep.");
    }
    String name = kept.fileName.isEmpty() ? "picture.tif" : kept.fileName;
    ImagePlus image =
        ImageFiles.open(
            repeat.files.apply(
                new Taken.Place(name, false, Collections.singletonMap(name, kept.checksum))),
            new Warnings());
    image.setTitle(kept.title);
    image.setSlice(Integer.parseInt(kept.view.getOrDefault("slice", "1")));
    Calibration scale = image.getLocalCalibration();
    scale.pixelWidth = Double.parseDouble(kept.view.getOrDefault("pixel width", "1"));
    // A study that kept no height was analysed with square pixels.
    scale.pixelHeight =
        Double.parseDouble(
            kept.view.getOrDefault("pixel height", Double.toString(scale.pixelWidth)));
    scale.setUnit(kept.view.get("unit"));
    if (!sum(image).equals(kept.view.get("pixels"))) {
      throw new InputException(
          "The window \"" + kept.title + "\" showed other pixels than its file holds.");
    }
    return Optional.of(image);
  }

  /**
   * A script can change a picture without ImageJ's knowing. This shows it, for the slice in view.
   */
  private static String sum(ImagePlus image) {
    ImageProcessor slice = image.getProcessor();
    int mask = image.getBitDepth() == 24 ? 0xffffff : -1;
    long sum = slice.getWidth();
    for (int i = 0; i < slice.getPixelCount(); i++) {
      sum = 31 * sum + (slice.get(i) & mask);
    }
    return Long.toHexString(sum);
  }
}
