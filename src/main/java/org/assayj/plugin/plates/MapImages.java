package org.assayj.plugin.plates;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.measure.Calibration;
import ij.process.FloatProcessor;
import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.type.numeric.real.FloatType;
import org.assayj.imaging.ConcentrationMaps;
import org.assayj.plate.MapNotes;
import org.assayj.plate.PlateImage;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.host.DatasetPictures;
import org.assayj.plugin.host.TiffFiles;
import org.assayj.plugin.widgets.Widgets;
import org.assayj.report.SpectralImageReport;
import org.assayj.study.Component;

/** Maps as 32-bit images that remember, also as TIFFs, what they show and where the plate lies. */
final class MapImages {

  /**
   * The residual map is shown up to at least this share of the bands' signal. Stretched to its own
   * range, mere noise would look like bands.
   */
  private static final double LEAST_RESIDUAL_RANGE = 0.1;

  private static final String VERSION = "AssayJ.map";
  private static final String OTHERS = "AssayJ.map.without";
  private static final String SIZE = "AssayJ.map.size";
  private static final String CORNERS = "AssayJ.map.corners";

  private static final String LANES = "AssayJ.map.lanes";

  private static final String UNEXPLAINED = "AssayJ.map.unexplained";

  private MapImages() {}

  /**
   * Opens the maps once the run has succeeded, and saves them in its output folder.
   *
   * @param plate the notes for the residual map, which is without every substance
   */
  static void deliver(
      Run run, ConcentrationMaps maps, ImagePlus source, MapNotes plate, String signal) {
    if (maps.residual().isPresent()) {
      Component left = new Component(SpectralImageReport.RESIDUAL, signal);
      ImagePlus residual = image(left, maps.residual().get(), source, plate);
      residual.setDisplayRange(
          0,
          Math.max(residual.getProcessor().getMax(), LEAST_RESIDUAL_RANGE * maps.strongSignal()));
      deliver(run, residual);
    }
    // The first component's map ends up in front.
    for (int k = maps.components().size() - 1; k >= 0; k--) {
      deliver(run, image(maps.components().get(k), maps.map(k), source, plate));
    }
  }

  private static void deliver(Run run, ImagePlus map) {
    run.files.attach(map.getTitle() + ".tif", () -> TiffFiles.bytes(map));
    run.gives(DatasetPictures.of(map));
    run.showing.onSuccess(() -> show(map));
    run.showing.onScreen(
        () ->
            Optional.ofNullable(map.getWindow())
                .ifPresent(window -> Widgets.onSwing(window::toFront)));
  }

  private static ImagePlus image(
      Component component,
      ArrayImg<FloatType, FloatArray> values,
      ImagePlus source,
      MapNotes plate) {
    ImagePlus map =
        new ImagePlus(
            SpectralImageReport.title(component.name()),
            new FloatProcessor(
                source.getWidth(),
                source.getHeight(),
                values.update(null).getCurrentStorageArray()));
    Calibration from = source.getCalibration();
    Calibration scale = map.getCalibration();
    scale.pixelWidth = from.pixelWidth;
    scale.pixelHeight = from.pixelHeight;
    scale.setUnit(from.getUnit());
    scale.setValueUnit(component.unit());
    map.setProp(VERSION, "1");
    map.setProp(
        OTHERS,
        plate.without().stream()
            .filter(name -> !name.equals(component.name()))
            .collect(Collectors.joining(";")));
    map.setProp(UNEXPLAINED, PlateOptions.format(plate.unexplained()));
    map.setProp(SIZE, size(map));
    map.setProp(LANES, PlateOptions.format(plate.lanes()));
    plate
        .outline()
        .ifPresent(outline -> map.setProp(CORNERS, PlateOptions.format(outline.corners())));
    return map;
  }

  private static String size(ImagePlus image) {
    return image.getWidth() + "x" + image.getHeight();
  }

  /**
   * An earlier map of that title is renamed, so that a macro never finds it in this one's place.
   */
  private static void show(ImagePlus map) {
    if (IJ.getInstance() == null && !IJ.isMacro() && !Interpreter.isBatchMode()) {
      return;
    }
    ImagePlus earlier = WindowManager.getImage(map.getTitle());
    if (earlier != null) {
      earlier.setTitle(WindowManager.makeUniqueName(map.getTitle()));
    }
    map.show();
  }

  /** The picture with what its image remembers, if that is a map. */
  static PlateImage recall(ImagePlus image, PlateImage picture) {
    if (!"1".equals(image.getProp(VERSION)) || image.getBitDepth() != 32) {
      return picture;
    }
    // Places no longer hold once a map is cropped or scaled.
    boolean placed = size(image).equals(image.getProp(SIZE));
    PlateOptions places =
        new PlateOptions(Collections.emptyMap())
            .with("corners", placed ? property(image, CORNERS) : "")
            .with("tracks", placed ? property(image, LANES) : "");
    return picture.asMap(
        new MapNotes(
            places.corners(),
            places.tracks(),
            places.with("tracks", placed ? property(image, UNEXPLAINED) : "").tracks(),
            Arrays.asList(property(image, OTHERS).split(";"))));
  }

  private static String property(ImagePlus image, String key) {
    return Objects.toString(image.getProp(key), "");
  }
}
