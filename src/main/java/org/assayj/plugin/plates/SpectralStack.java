package org.assayj.plugin.plates;

import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.imaging.SpectralImage;
import org.assayj.io.content.InputFiles;
import org.assayj.plate.PlateImage;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.host.Fiji;
import org.assayj.plugin.options.OptionText;
import org.jspecify.annotations.Nullable;

/** An ImageJ stack, a colour photo or a folder of pictures as a spectral image. */
final class SpectralStack {
  /** Where a camera's red, green and blue are about most sensitive, in nm. */
  private static final double[] COLOURS = {600, 540, 460};

  final PlateSource source;

  /** The stack itself, or the first picture of a folder. */
  final ImagePlus image;

  final SpectralImage spectral;
  final boolean isPhoto;

  SpectralStack(Run run, String key, @Nullable String text, @Nullable String wavelengths) {
    List<PlateSource> sources = PlateSource.find(run, key, text);
    Warnings warnings = run.warnings();
    source = sources.get(0);
    image = source.stack(warnings);
    String name =
        source.inBatch ? InputFiles.name(OptionText.path(key, String.valueOf(text))) : source.name;
    IntFunction<ImageProcessor> slices;
    List<String> labels;
    Supplier<Optional<double[]>> depths = Optional::empty;
    int depth = image.getBitDepth();
    if (source.inBatch) {
      labels = Lists.map(sources, one -> one.name);
      slices = i -> member(sources.get(i), warnings);
    } else if (depth == 24 || image.getType() == ImagePlus.COLOR_256) {
      if (image.getStackSize() > 1) {
        throw new InputException(
            name + " is a stack of colour pictures. Make it grey, or duplicate one slice.");
      }
      ColorProcessor photo = image.getProcessor().convertToColorProcessor();
      labels = Arrays.asList("Red", "Green", "Blue");
      slices = i -> photo.getChannel(i + 1, null);
      depth = 8;
    } else {
      int[] planes = planes(warnings);
      ImageStack stack = image.getStack();
      labels =
          Arrays.stream(planes)
              .mapToObj(n -> String.valueOf(stack.getSliceLabel(n)))
              .collect(Collectors.toList());
      slices = i -> calibrated(stack.getProcessor(planes[i]), image.getCalibration());
      depths = () -> SliceWavelengths.ofDepth(image, Fiji.around(), planes.length, warnings);
    }
    isPhoto = String.join(",", labels).equalsIgnoreCase("red,green,blue");
    if (labels.size() < 2) {
      throw new InputException(
          name
              + " has too few wavelengths: it is one grey picture. Give a stack or a colour"
              + " photo.");
    }
    double[] nm =
        wavelengths != null
            ? SliceWavelengths.parse(wavelengths, labels.size(), name)
            : own(name, labels, depths);
    boolean inMemory = !source.inBatch && !image.getStack().isVirtual();
    spectral = wrap(name, slices, image.getCalibration().calibrated() ? 32 : depth, nm, inMemory);
  }

  private double[] own(String name, List<String> labels, Supplier<Optional<double[]>> depths) {
    Optional<double[]> labelled = SliceWavelengths.ofLabels(labels);
    return isPhoto
        ? COLOURS.clone()
        : (labelled.isPresent() ? labelled : depths.get())
            .orElseThrow(
                () ->
                    new InputException(
                        name
                            + " has no wavelengths. Label each slice or file as in \"254 nm\", or"
                            + " give wavelengths=200-400 (the first and last) or a list."));
  }

  /** The channels, else the slices, else the frames, at the current place in the others. */
  private int[] planes(Warnings warnings) {
    int channels = image.getNChannels();
    boolean alongZ = channels == 1 && image.getNSlices() > 1;
    int count = channels > 1 ? channels : alongZ ? image.getNSlices() : image.getNFrames();
    if (count < image.getStackSize()) {
      warnings
          .on(image.getTitle())
          .leftOut(
              " is a hyperstack. Only its "
                  + (alongZ ? "slices" : "channels at slice " + image.getZ())
                  + " of frame "
                  + image.getT()
                  + " were resolved.");
    }
    return IntStream.rangeClosed(1, count)
        .map(
            n ->
                image.getStackIndex(
                    channels > 1 ? n : 1,
                    alongZ ? n : image.getZ(),
                    channels > 1 || alongZ ? image.getT() : n))
        .toArray();
  }

  private ImageProcessor member(PlateSource file, Warnings warnings) {
    ImagePlus picture = file.stack(warnings);
    if (picture.getBitDepth() == 24
        || picture.getStackSize() > 1
        || picture.getBitDepth() != image.getBitDepth()
        || picture.getCalibration().calibrated() != image.getCalibration().calibrated()) {
      throw new InputException(
          file.name
              + ": a folder must hold one grey picture per wavelength, all of the same type.");
    }
    return calibrated(picture.getProcessor(), picture.getCalibration());
  }

  /** Whole numbers that stand for other values, as signed ones do, become those values. */
  private static ImageProcessor calibrated(ImageProcessor stored, Calibration scale) {
    if (!scale.calibrated() || stored.getBitDepth() == 32) {
      return stored;
    }
    stored.setCalibrationTable(scale.getCTable());
    return stored.convertToFloat();
  }

  private SpectralImage wrap(
      String name, IntFunction<ImageProcessor> slices, int depth, double[] nm, boolean inMemory) {
    if (depth == 8) {
      return SpectralImage.ofSlices(name, i -> ImagePixels.bytes(slices.apply(i)), nm, inMemory);
    }
    return depth == 16
        ? SpectralImage.ofSlices(name, i -> ImagePixels.shorts(slices.apply(i)), nm, inMemory)
        : SpectralImage.ofSlices(
            name,
            i -> ImagePixels.floats(slices.apply(i)),
            nm,
            inMemory && image.getBitDepth() == 32);
  }

  float[] overview() {
    return spectral.overview().update(null).getCurrentStorageArray();
  }

  /** One picture of the whole, in which the plate, its lanes and its bands are found. */
  PlateImage picture(float[] overview) {
    return isPhoto && (image.getBitDepth() == 24 || image.isComposite())
        ? ImagePixels.wrap(image, new Warnings())
        : ImagePixels.scaled(
            PlateImage.ofGrey(
                spectral.name(), ArrayImgs.floats(overview, image.getWidth(), image.getHeight())),
            image.getCalibration());
  }
}
