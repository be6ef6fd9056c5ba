package org.assayj.plugin.host;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Plot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.io.SpectraFiles;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.assayj.stats.Vectors;
import org.jspecify.annotations.Nullable;

/** Spectra from what is open in ImageJ: an image, a plot, a table or an ImageJ2 dataset. */
public final class WindowSpectra {
  private WindowSpectra() {}

  public static List<String> titles() {
    List<String> titles = new ArrayList<>();
    for (String title : WindowManager.getImageTitles()) {
      ImagePlus image = WindowManager.getImage(title);
      if (image != null
          && (plotOf(image) != null || (image.getBitDepth() != 24 && image.getStackSize() == 1))) {
        titles.add(title);
      }
    }
    Fiji.around().ifPresent(fiji -> titles.addAll(fiji.spectra().keySet()));
    titles.addAll(ImageJTables.usersTitles());
    return titles.stream().distinct().collect(Collectors.toList());
  }

  public static Optional<List<Spectrum>> find(
      String title, @Nullable Wavelengths scan, Warnings warnings) {
    Optional<DatasetView> dataset = Fiji.around().map(fiji -> fiji.spectra().get(title));
    if (dataset.isPresent()) {
      return Optional.of(DatasetSpectra.read(dataset.get(), title, scan, warnings));
    }
    ImagePlus image = WindowManager.getImage(title);
    return image != null
        ? Optional.of(read(image, Fiji.around(), scan, warnings))
        : ImageJTables.grid(title).map(grid -> SpectraFiles.fromGrid(grid, warnings));
  }

  /** The curves of a plot, the Dataset that Fiji shows in the image, or else its rows. */
  public static List<Spectrum> read(
      ImagePlus image, Optional<Fiji> fiji, @Nullable Wavelengths scan, Warnings warnings) {
    Plot plot = plotOf(image);
    if (plot != null) {
      return read(plot, image.getTitle(), warnings);
    }
    return fiji.filter(any -> image.getStackSize() == 1 && image.getBitDepth() != 24)
        .flatMap(present -> present.behind(image))
        .flatMap(dataset -> DatasetSpectra.readBehind(image, dataset, scan, warnings))
        .orElseGet(() -> SpectraImage.read(image, scan, warnings));
  }

  private static @Nullable Plot plotOf(ImagePlus image) {
    return image.getProperty(Plot.PROPERTY_KEY) instanceof Plot
        ? (Plot) image.getProperty(Plot.PROPERTY_KEY)
        : null;
  }

  public static List<Spectrum> read(Plot plot, String title, Warnings warnings) {
    String[] curves = plot.getDataObjectDesignations();
    if (curves.length == 0) {
      throw new InputException("The plot \"" + title + "\" holds no curve.");
    }
    String across = Objects.toString(plot.getLabel('x'), "");
    String otherAxis = "";
    if (!Names.key(across).matches(".*(nm|wave|λ|lambda).*")) {
      warnings.assumed(
          "The x axis of the plot \""
              + title
              + "\" is labelled \""
              + across
              + "\". It is taken as wavelength in nm.");
    } else if (!Names.key(across).contains("nm")) {
      // A wavenumber, or a wavelength in µm, must not pass for one in nm.
      otherAxis = ScanWords.otherAxis(across).orElse("");
    }
    Unit unit = unit(Objects.toString(plot.getLabel('y'), ""));
    List<Spectrum> spectra = new ArrayList<>();
    for (int i = 0; i < curves.length; i++) {
      float[][] points = plot.getDataObjectArrays(i);
      int count = Math.min(points[0].length, points[1].length);
      Scan scan = new Scan(decimals(points[0], count), decimals(points[1], count));
      scan.unit = unit;
      scan.otherAxis = otherAxis;
      // ImageJ calls a curve "Data Set 1: its label", with its size in place of a missing label.
      String name = curves[i].replaceFirst("^Data Set \\d+: (\\(\\d+ data points\\)$)?", "");
      spectra.add(
          scan.toSpectrum(
              "The plot \"" + title + "\"",
              name.isEmpty() ? title + (curves.length > 1 ? " " + (i + 1) : "") : name,
              warnings));
    }
    return spectra;
  }

  /** The label of the y axis is read as the header of a file's column is. */
  private static Unit unit(String label) {
    return ScanWords.unit(label).orElseGet(() -> ScanWords.measured(label).orElse(Unit.UNSTATED));
  }

  private static double[] decimals(float[] values, int count) {
    return Vectors.of(count, i -> Plain.number(values[i]));
  }
}
