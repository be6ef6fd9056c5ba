package org.assayj.plugin.host;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.imglib2.RandomAccess;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.DoubleType;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.io.scan.ExportHeader;
import org.assayj.io.scan.Scan;
import org.assayj.plugin.images.CalibratedImage;
import org.assayj.plugin.images.ImageAxis;
import org.assayj.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/**
 * Between spectra and ImgLib2 images or ImageJ2 Datasets, in double precision. Fiji's own
 * conversion to an ImagePlus would corrupt the axis.
 */
public final class DatasetSpectra {
  /** The property that names the rows of a 2-D image. */
  static final String NAMES = "names";

  /** The property that says what the values are. */
  static final String UNIT = "unit";

  private static final List<String> DETAILS =
      Arrays.asList(Spectrum.INSTRUMENT, Spectrum.PROCESSING);

  /** The names of AssayJ's own properties start with this. */
  static final String OWN = "AssayJ.";

  private DatasetSpectra() {}

  /** A copy that a script may change, and from which {@link #read} gets the spectrum back. */
  public static CalibratedImage<DoubleType> of(Spectrum spectrum) {
    Map<String, String> properties = new LinkedHashMap<>();
    properties.put(UNIT, ExportHeader.words(spectrum.unit()));
    DETAILS.forEach(key -> properties.put(OWN + key, spectrum.detail(key)));
    return new CalibratedImage<>(
        spectrum.name(),
        ArrayImgs.doubles(spectrum.values(), spectrum.axis().size()),
        Collections.singletonList(new ImageAxis("Wavelength", "nm", spectrum.axis().toArray())),
        properties);
  }

  /** One dimension is the wavelength; a second one counts the spectra. */
  public static List<Spectrum> read(
      DatasetView dataset, String name, @Nullable Wavelengths scan, Warnings warnings) {
    List<Integer> extents = dataset.extents();
    int along = wavelengthDimension(dataset);
    List<Integer> others = Lists.filter(extents, d -> d != along);
    RandomAccess<?> access = dataset.start();
    if (others.size() > 1
        || dataset.image.dimension(along) > Spectrum.MOST_POINTS
        || !(access.get() instanceof RealType)) {
      throw new InputException(
          "\""
              + name
              + "\" is no spectrum: it must have one or two dimensions of plain numbers, and at"
              + " most 1,000,000 wavelengths.");
    }
    int points = (int) dataset.image.dimension(along);
    double[] wavelengths =
        scan != null ? scan.of(name, points) : wavelengths(dataset).orElseThrow(() -> noAxis(name));
    int rows = others.isEmpty() ? 1 : Math.toIntExact(dataset.image.dimension(others.get(0)));
    List<Spectrum> spectra = new ArrayList<>();
    for (String rowName : rowNames(dataset, name, rows)) {
      double[] values = new double[points];
      for (int i = 0; i < points; i++) {
        access.setPosition(dataset.image.min(along) + i, along);
        values[i] = ((RealType<?>) access.get()).getRealDouble();
      }
      Scan curve = new Scan(wavelengths, values);
      curve.unit = ExportHeader.parse(dataset.property(UNIT));
      curve.exported = dataset.properties().containsKey(OWN + Spectrum.PROCESSING);
      Spectrum spectrum = curve.toSpectrum(name, rowName, warnings);
      for (String key : DETAILS) {
        spectrum = spectrum.withDetail(key, dataset.property(OWN + key));
      }
      spectra.add(spectrum);
      others.forEach(access::fwd);
    }
    return spectra;
  }

  /** The first dimension in nm, or else the first of all; one of a single point does not count. */
  private static int wavelengthDimension(DatasetView dataset) {
    List<Integer> extents = dataset.extents();
    return Lists.first(extents, d -> dataset.isInNanometres(d) && dataset.positions(d).isPresent())
        .orElse(extents.isEmpty() ? 0 : extents.get(0));
  }

  private static Optional<double[]> wavelengths(DatasetView dataset) {
    int along = wavelengthDimension(dataset);
    return dataset
        .positions(along)
        .flatMap(all -> Wavelengths.inNanometres(all, dataset.unit(along)));
  }

  private static InputException noAxis(String name) {
    return new InputException(
        "\""
            + name
            + "\" has no wavelength axis. Give it one in nm, or pass it in a map with the entry"
            + " \"wavelengths\"; or give Import Spectra its first and last wavelength, as in"
            + " scan=200-400.");
  }

  private static List<String> rowNames(DatasetView dataset, String name, int rows) {
    Object names = dataset.properties().get(NAMES);
    return names == null
        ? Lists.of(rows, row -> rows == 1 ? name : name + " " + (row + 1))
        : names(name, names, rows);
  }

  /** A list with a name for each of these many spectra. */
  static List<String> names(String owner, Object list, int count) {
    List<String> names =
        Lists.map(
            Plain.items(list).orElse(Collections.emptyList()), one -> Plain.text(one).orElse(""));
    if (names.size() != count || names.contains("")) {
      throw new InputException(
          "\""
              + owner
              + "\" holds "
              + count
              + " spectra, so its \"names\" must be a list of as many names.");
    }
    return names;
  }

  /**
   * The spectra of a window in which Fiji shows a Dataset; empty if that has no wavelengths, so
   * that the window's own calibration counts.
   */
  static Optional<List<Spectrum>> readBehind(
      ImagePlus window, DatasetView dataset, @Nullable Wavelengths scan, Warnings warnings) {
    if (isShownWhole(window, dataset)) {
      return scan == null && !wavelengths(dataset).isPresent()
          ? Optional.empty()
          : Optional.of(read(dataset, window.getTitle(), scan, warnings));
    }
    if (scan == null && wavelengths(dataset).isPresent()) {
      throw new InputException(
          "The window \""
              + window.getTitle()
              + "\" differs from the Dataset that Fiji opened in it, and only that has the true"
              + " wavelengths. Give the window's first and last wavelength in Import Spectra, as in"
              + " scan=200-400.");
    }
    return Optional.empty();
  }

  /** A window keeps floats, so the values are compared as such. */
  private static boolean isShownWhole(ImagePlus window, DatasetView dataset) {
    RandomAccess<?> access = dataset.start();
    if (dataset.image.numDimensions() < 2
        || window.getWidth() != dataset.image.dimension(0)
        || window.getHeight() != dataset.image.dimension(1)
        || !(access.get() instanceof RealType)) {
      return false;
    }
    for (int y = 0; y < window.getHeight(); y++) {
      double[] shown = SpectraImage.row(window, y);
      access.setPosition(dataset.image.min(1) + y, 1);
      for (int x = 0; x < shown.length; x++) {
        access.setPosition(dataset.image.min(0) + x, 0);
        if (Float.compare((float) shown[x], ((RealType<?>) access.get()).getRealFloat()) != 0) {
          return false;
        }
      }
    }
    return true;
  }
}
