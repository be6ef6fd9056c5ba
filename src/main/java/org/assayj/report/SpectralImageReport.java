package org.assayj.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.type.numeric.real.FloatType;
import org.assayj.Internal;
import org.assayj.imaging.BandMatch;
import org.assayj.imaging.ConcentrationMaps;
import org.assayj.spectrum.Spectrum;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;

/** The tables and plots of a resolved spectral image. */
@Internal
public final class SpectralImageReport {
  public static final String RESIDUAL = "Residual";

  private SpectralImageReport() {}

  /** The title of a map's window. */
  public static String title(String component) {
    return component + " map";
  }

  public static Table maps(ConcentrationMaps maps, String signal) {
    Table.Builder table =
        Table.builder("Maps")
            .texts("Map")
            .with(Column.COMPONENT, Column.METHOD, Column.UNIT)
            .numbers(Column.Unit.OF_ROW, "Lowest", "Highest", "Mean")
            .numbers(Column.Unit.PERCENT, "No value %");
    for (int k = 0; k < maps.components().size(); k++) {
      Component component = maps.components().get(k);
      table.add(title(component.name())).add(component.name()).add(maps.method(k));
      addRange(table.add(component.unit()), maps.map(k));
    }
    maps.residual()
        .ifPresent(map -> addRange(table.add(title(RESIDUAL)).add("").add("").add(signal), map));
    return table.build();
  }

  private static void addRange(Table.Builder table, ArrayImg<FloatType, FloatArray> map) {
    DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
    for (float value : map.update(null).getCurrentStorageArray()) {
      if (!Float.isNaN(value)) {
        seen.accept(value);
      }
    }
    for (double figure : new double[] {seen.getMin(), seen.getMax(), seen.getAverage()}) {
      table.add(seen.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(figure));
    }
    table.add(100.0 * (map.size() - seen.getCount()) / map.size());
  }

  public static Table identity(List<BandMatch> bands) {
    Table.Builder table =
        Table.builder("Identity", Column.LANE)
            .numbers(Column.Unit.NONE, "Rf")
            .texts("Spectrum", "Standard")
            .numbers(Column.Unit.NONE, "Match", "Purity")
            .with(Column.FLAGS);
    for (BandMatch one : bands) {
      table.add(one.band().lane()).add(one.band().band().rf()).add(one.band().name());
      table.add(one.standard()).add(one.match()).add(one.purity()).add(Cell.ofList(one.flags()));
    }
    return table.build();
  }

  /** The bands behind the standards, all at one height, so that only their shapes differ. */
  public static Figure shapes(List<Spectrum> bands, List<Spectrum> standards) {
    Figure.Builder figure =
        Figure.builder("Spectra at equal height", "Wavelength (nm)", "Share of the maximum");
    Figure.Style behind = standards.isEmpty() ? Figure.Style.LINE : Figure.Style.FAINT;
    bands.forEach(band -> addScaled(figure, "bands", behind, band));
    standards.forEach(standard -> addScaled(figure, standard.name(), Figure.Style.LINE, standard));
    return figure.limitY(-0.1, 1.05).build();
  }

  private static void addScaled(
      Figure.Builder figure, String name, Figure.Style style, Spectrum one) {
    double top = Arrays.stream(one.values()).map(Math::abs).max().orElse(0);
    if (top > 0) {
      figure.add(name, style, one.axis().toArray(), Vectors.times(one.values(), 1 / top));
    }
  }
}
