package org.assayj.plugin.host;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.io.content.InputFiles;
import org.assayj.io.scan.ScanWords;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.assayj.stats.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Spectra as a 32-bit image with one per row. Pixels are floats and TIFF rounds the calibration, so
 * the exact wavelengths, values, names and units travel in a property of the image.
 */
public final class SpectraImage {

  /** An axis is even if no point lies further than this share of a step from its place. */
  private static final double UNEVEN_SHARE = 1e-3;

  private static final String PROPERTY = "AssayJ.spectra";
  private static final int VERSION = 1;

  private SpectraImage() {}

  public static ImagePlus of(String title, List<Spectrum> spectra) {
    List<Axis> axes = Lists.distinct(spectra, Spectrum::axis);
    FloatProcessor pixels =
        new FloatProcessor(axes.stream().mapToInt(Axis::size).max().orElse(1), spectra.size());
    JsonArray rows = new JsonArray();
    for (Spectrum spectrum : spectra) {
      double[] values = spectrum.values();
      for (int x = 0; x < pixels.getWidth(); x++) {
        pixels.setf(x, rows.size(), x < values.length ? (float) values[x] : Float.NaN);
      }
      JsonObject row = new JsonObject();
      row.addProperty("name", spectrum.name());
      row.addProperty("kind", spectrum.unit().kind().name());
      row.addProperty("unit", spectrum.unit().label());
      row.addProperty("instrument", spectrum.detail(Spectrum.INSTRUMENT));
      row.addProperty("processing", spectrum.detail(Spectrum.PROCESSING));
      row.addProperty("axis", axes.indexOf(spectrum.axis()));
      row.addProperty("values", encode(values));
      rows.add(row);
    }
    JsonArray wavelengths = new JsonArray();
    axes.forEach(axis -> wavelengths.add(encode(axis.toArray())));
    JsonObject exact = new JsonObject();
    exact.addProperty("version", VERSION);
    exact.add("axes", wavelengths);
    exact.add("spectra", rows);
    pixels.resetMinAndMax();
    ImagePlus image = new ImagePlus(title, pixels);
    // ImageJ's TIFF reader garbles characters beyond Latin-1 in a property.
    image.setProp(
        PROPERTY,
        exact
            .toString()
            .chars()
            .mapToObj(c -> c < 128 ? String.valueOf((char) c) : String.format("\\u%04x", c))
            .collect(Collectors.joining()));
    Axis axis = axes.get(0);
    // A pixel width cannot describe an uneven axis; claiming one would misplace every reading.
    if (axes.size() == 1
        && axis.size() > 1
        && IntStream.range(0, axis.size())
            .allMatch(
                i ->
                    Math.abs(axis.get(i) - axis.get(0) - i * axis.meanStep())
                        < UNEVEN_SHARE * axis.meanStep())) {
      image.getCalibration().setXUnit("nm");
      image.getCalibration().setYUnit("spectrum");
      image.getCalibration().pixelWidth = axis.meanStep();
      image.getCalibration().xOrigin = -axis.get(0) / axis.meanStep();
    }
    return image;
  }

  /** The rows of any grey image; scan gives the wavelengths where it has no calibration. */
  public static List<Spectrum> read(
      ImagePlus image, @Nullable Wavelengths scan, Warnings warnings) {
    String title = image.getTitle();
    if (image.getBitDepth() == 24 || image.getStackSize() > 1) {
      throw new InputException(
          "\""
              + title
              + "\" is a colour image or a stack. Spectra need a single grey image with one"
              + " spectrum per row.");
    }
    String exact = image.getProp(PROPERTY);
    Optional<List<Spectrum>> stored =
        exact == null || scan != null ? Optional.empty() : stored(image, exact, warnings);
    if (stored.isPresent()) {
      return stored.get();
    }
    double[] wavelengths =
        scan != null ? scan.of(title, image.getWidth()) : calibrated(image, warnings);
    String name = Names.ofFile(title);
    return Lists.of(
        image.getHeight(),
        y ->
            Spectrum.of(
                image.getHeight() == 1 ? name : name + " " + (y + 1),
                wavelengths,
                row(image, y),
                Unit.UNSTATED));
  }

  static double[] row(ImagePlus image, int y) {
    ImageProcessor pixels = image.getProcessor();
    return Vectors.of(
        image.getWidth(),
        x ->
            image.getBitDepth() == 32
                ? pixels.getf(x, y)
                : image.getCalibration().getCValue(pixels.get(x, y)));
  }

  /** Empty if the image has been cropped or resized since. Edited pixels win over stored values. */
  private static Optional<List<Spectrum>> stored(ImagePlus image, String text, Warnings warnings) {
    try {
      JsonObject exact = JsonParser.parseString(text).getAsJsonObject();
      InputFiles.requireVersion(image.getTitle(), exact.get("version").getAsInt(), VERSION);
      List<Axis> axes = new ArrayList<>();
      exact.getAsJsonArray("axes").forEach(axis -> axes.add(new Axis(decode(axis))));
      JsonArray rows = exact.getAsJsonArray("spectra");
      if (rows.size() != image.getHeight()
          || axes.stream().mapToInt(Axis::size).max().orElse(0) != image.getWidth()) {
        warnings.assumed(
            "\""
                + image.getTitle()
                + "\" has changed size since it was exported. Its names and units are lost, and its"
                + " wavelengths come from its calibration: check them.");
        return Optional.empty();
      }
      List<Spectrum> spectra = new ArrayList<>();
      for (JsonElement element : rows) {
        JsonObject row = element.getAsJsonObject();
        double[] values = decode(row.get("values"));
        double[] pixels = row(image, spectra.size());
        if (IntStream.range(0, values.length)
            .anyMatch(x -> Float.compare((float) values[x], (float) pixels[x]) != 0)) {
          warnings.doubt(
              "The pixels of \""
                  + image.getTitle()
                  + "\" have been edited since it was exported. The edited values are used.");
          System.arraycopy(pixels, 0, values, 0, values.length);
        }
        Unit unit =
            new Unit(
                Unit.Kind.valueOf(row.get("kind").getAsString()), row.get("unit").getAsString());
        spectra.add(
            Spectrum.of(
                    row.get("name").getAsString(),
                    axes.get(row.get("axis").getAsInt()),
                    values,
                    unit)
                .withDetail(Spectrum.INSTRUMENT, row.get("instrument").getAsString())
                .withDetail(Spectrum.PROCESSING, row.get("processing").getAsString()));
      }
      return Optional.of(spectra);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new InputException(
          "The spectra stored in \""
              + image.getTitle()
              + "\" are damaged. Export them again, or give scan= to read the pixels.",
          e);
    }
  }

  private static double[] calibrated(ImagePlus image, Warnings warnings) {
    String title = image.getTitle();
    Calibration scale = image.getCalibration();
    double[] wavelengths =
        Wavelengths.inNanometres(Vectors.of(image.getWidth(), scale::getX), scale.getXUnit())
            .filter(nm -> scale.pixelWidth > 0 || StatUtils.min(nm) >= ScanWords.LEAST_NM)
            .orElseThrow(
                () ->
                    new InputException(
                        "\""
                            + title
                            + "\" has no wavelength calibration. Give its first and last wavelength"
                            + " in Import Spectra, as in scan=200-400; or in Image > Properties set"
                            + " the unit to nm, the pixel width to the step and the x origin to"
                            + " -start/step."));
    Wavelengths.doubtIfFalling(title, wavelengths, "scan", warnings);
    return wavelengths;
  }

  private static String encode(double[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.asDoubleBuffer().put(values);
    return Base64.getEncoder().encodeToString(bytes.array());
  }

  private static double[] decode(JsonElement text) {
    byte[] bytes = Base64.getDecoder().decode(text.getAsString());
    double[] values = new double[bytes.length / Double.BYTES];
    ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
    return values;
  }
}
