package org.assayj.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.resolve.Landmarks;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Operations;
import org.assayj.spectrum.Range;
import org.assayj.spectrum.SavitzkyGolay;
import org.assayj.spectrum.Spectrum;

/** The landmarks of some spectra, as a table and as marks on plots. */
@Internal
public final class Inspection {
  /** Crossings are listed for every pair, which makes sense for a few spectra only. */
  private static final int MOST_COMPARED = 8;

  /** Marks that lie within this share of the scan would overprint, so only the first is drawn. */
  private static final double CLOSEST_MARKS = 0.005;

  private final Table.Builder table =
      Table.builder("Features")
          .texts("Feature", "Of", "With")
          .numbers(Column.Unit.NANOMETRES, "Wavelength", "Wavelength 2")
          .with(Column.VALUE);
  private final Map<String, Figure.Builder> figures = new LinkedHashMap<>();

  /** The spectra share an axis. Zero crossings are those of the derivative of this order. */
  public Inspection(List<Spectrum> spectra, int order, double delta, Warnings warnings) {
    Axis axis = spectra.get(0).axis();
    List<Landmarks> marks = Lists.map(spectra, s -> new Landmarks(axis, s.values()));
    for (int i = 0; i < spectra.size(); i++) {
      for (double at : marks.get(i).maxima()) {
        add("Maxima", spectra, "maximum", spectra.get(i), "", at, Double.NaN);
      }
    }
    SavitzkyGolay filter = order == 0 ? null : new SavitzkyGolay(axis, order, delta);
    List<Spectrum> derivatives =
        filter == null
            ? spectra
            : Lists.map(spectra, s -> Operations.derivative(s, filter, order, 1));
    for (Spectrum derivative : derivatives) {
      for (double at : new Landmarks(axis, derivative.values()).crossings(0)) {
        add(
            "Zero crossings",
            derivatives,
            "zero crossing" + (order == 0 ? "" : " of " + SavitzkyGolay.symbol(order)),
            derivative,
            "",
            at,
            Double.NaN);
      }
    }
    if (spectra.size() > MOST_COMPARED) {
      warnings.leftOut(
          "With more than "
              + MOST_COMPARED
              + " spectra, they are not compared with each other. Give a sample sheet, to compare"
              + " the components.");
    } else if (spectra.size() > 1) {
      IntStream.range(0, spectra.size()).forEach(i -> compare(spectra, marks, i));
    }
  }

  private void compare(List<Spectrum> spectra, List<Landmarks> marks, int i) {
    Spectrum own = spectra.get(i);
    List<Landmarks> others = new ArrayList<>(marks);
    others.remove(i);
    for (Range plateau : marks.get(i).plateaus(others)) {
      table
          .add("plateau")
          .add(own.name())
          .add("")
          .add(plateau.from())
          .add(plateau.to())
          .add(Cell.EMPTY);
      figure("Plateaus", spectra).mark(plateau.from(), plateau.to(), own.name() + " " + plateau);
    }
    for (int j = 0; j < spectra.size(); j++) {
      for (double at : j > i ? marks.get(i).crossingsWith(marks.get(j)) : new double[0]) {
        add(
            "Isoabsorptive points",
            spectra,
            "isoabsorptive point",
            own,
            spectra.get(j).name(),
            at,
            Double.NaN);
      }
      // For Dual Wavelength: where this one absorbs as it does at the other's maximum.
      for (double peak : j == i ? new double[0] : marks.get(j).maxima()) {
        for (double at : marks.get(i).equalTo(peak)) {
          add(
              "Equal absorbance of " + own.name(),
              spectra,
              "equal absorbance",
              own,
              spectra.get(j).name(),
              peak,
              at);
        }
      }
    }
  }

  private void add(
      String figure,
      List<Spectrum> shown,
      String feature,
      Spectrum of,
      String with,
      double at,
      double second) {
    double inside = Math.max(of.axis().range().from(), Math.min(of.axis().range().to(), at));
    table.add(feature).add(of.name()).add(with).add(at).add(second).add(of.at(inside));
    Figure.Builder plot = figure(figure, shown);
    DoubleStream.of(at, second)
        .filter(Double::isFinite)
        .filter(
            x ->
                plot.build().marks().stream()
                    .noneMatch(
                        mark ->
                            Math.abs(mark.from() - x) < CLOSEST_MARKS * of.axis().range().width()))
        .forEach(x -> plot.mark(x, Numbers.rounded(x, 5)));
  }

  private Figure.Builder figure(String title, List<Spectrum> spectra) {
    return figures.computeIfAbsent(title, key -> SpectraFigures.overlay(title, spectra));
  }

  public Table table() {
    return table.build();
  }

  public List<Figure> figures() {
    return Lists.map(figures.values(), Figure.Builder::build);
  }
}
