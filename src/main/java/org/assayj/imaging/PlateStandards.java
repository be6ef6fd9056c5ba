package org.assayj.imaging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.plate.amounts.LaneSamples;
import org.assayj.plate.bands.BandName;
import org.assayj.stats.Matrices;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;
import org.assayj.study.Heading;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;
import org.jspecify.annotations.Nullable;

/** Which band holds how much of what, and the unit spectra that follow from that. */
@Internal
public final class PlateStandards {
  /** The share of a lane's area that makes a band the lane's main one. */
  private static final double MAIN = 0.8;

  /** Above this condition number, the standards' ratios are too alike to part two spectra. */
  private static final double WORST_CONDITION = 30;

  /**
   * Misfits that differ by less than this share of the signal are no reason to change the signal.
   */
  private static final double NEGLIGIBLE_MISFIT = 0.002;

  /** A larger misfit can cost the amounts more than the 2 % that an assay is usually allowed. */
  private static final double TOLERATED_MISFIT = 0.02;

  /** A band with less than this share of the largest area in its Rf window is a trace. */
  private static final double TRACE = 0.1;

  /**
   * A signal is clearly straighter if its misfit is below this share of the other's. It is a rule
   * of thumb.
   */
  private static final double CLEARLY_BETTER = 0.7;

  private final BandSpectra spectra;
  private final boolean hasSheet;
  private final List<Component> components = new ArrayList<>();
  private final Map<BandSpectrum, Sample> contents = new LinkedHashMap<>();

  /**
   * Joins the bands to what was applied.
   *
   * @param names where each substance runs; with none, all are in each lane's main band
   * @param sheet the amounts by lane; with none, each named band is a pure substance in every lane
   */
  public PlateStandards(
      BandSpectra spectra, List<BandName> names, @Nullable SampleSheet sheet, Warnings warnings) {
    this.spectra = spectra;
    hasSheet = sheet != null;
    for (BandName name : names) {
      components.add(
          sheet == null ? new Component(name.name(), "") : sheet.component("bands", name.name()));
    }
    if (sheet == null) {
      Map<Component, Double> some = new LinkedHashMap<>();
      components.forEach(component -> some.put(component, 1.0));
      Sample all = new Sample("", Role.STANDARD, some, Collections.emptyMap());
      for (int lane = 1; lane <= spectra.plate.tracks().size(); lane++) {
        join(lane, all, names, new Warnings());
      }
      return;
    }
    if (names.isEmpty()) {
      components.addAll(sheet.components());
    }
    List<Sample> lanes = LaneSamples.join(spectra.plate.chromatogram(), sheet, warnings);
    for (int lane = 1; lane <= lanes.size(); lane++) {
      join(lane, lanes.get(lane - 1), names, warnings);
    }
  }

  private void join(int lane, Sample sample, List<BandName> names, Warnings warnings) {
    Map<BandSpectrum, Map<Component, Double>> held = new LinkedHashMap<>();
    for (int k = 0; k < components.size(); k++) {
      Component component = components.get(k);
      double amount = sample.known(component).orElse(0);
      if (amount > 0) {
        Optional<BandSpectrum> band = names.isEmpty() ? main(lane, sample) : at(lane, names.get(k));
        if (band.isPresent()) {
          held.computeIfAbsent(band.get(), same -> new LinkedHashMap<>()).put(component, amount);
        } else if (sample.role() == Role.STANDARD) {
          warnings.ofCalibration(
              "Lane " + lane + " is a standard of " + component + ", but shows no band of it.");
        }
      }
    }
    held.forEach(
        (band, amounts) -> {
          if (sample.role() != Role.STANDARD) {
            components.stream()
                .filter(component -> sample.known(component).isPresent())
                .forEach(component -> amounts.putIfAbsent(component, 0.0));
          }
          contents.put(
              band,
              new Sample(
                  band.name(),
                  sample.role(),
                  amounts,
                  Lists.filter(sample.cells(), cell -> cell.is(Heading.REASON))));
        });
  }

  private List<BandSpectrum> in(int lane) {
    return Lists.filter(spectra.bands(), band -> band.lane == lane);
  }

  /** The nearest in the window, but a trace beside a real band is not the standard. */
  private Optional<BandSpectrum> at(int lane, BandName name) {
    List<BandSpectrum> near = in(lane);
    near.removeIf(band -> !name.covers(band.band.rf()));
    double largest = near.stream().mapToDouble(band -> band.band.area()).max().orElse(0);
    return near.stream()
        .filter(band -> band.band.area() >= TRACE * largest)
        .min(Comparator.comparingDouble(band -> Math.abs(band.band.rf() - name.rf())));
  }

  private Optional<BandSpectrum> main(int lane, Sample sample) {
    double all = in(lane).stream().mapToDouble(band -> band.band.area()).sum();
    Optional<BandSpectrum> main = Lists.first(in(lane), band -> band.band.area() >= MAIN * all);
    if (!main.isPresent() && all > 0 && sample.role() == Role.STANDARD) {
      throw InputException.at(
          "bands",
          "lane "
              + lane
              + " has several bands. Say where each substance runs, as in "
              + components.get(0).name()
              + ":0.37."
              + spectra.plate.chromatogram().whereBandsAre());
    }
    return main;
  }

  /** The sheet for the bands' spectra, on which any other method can be calibrated. */
  public SampleSheet sheet() {
    return new SampleSheet(components, new ArrayList<>(contents.values()));
  }

  /** The standards' bands as sums of unit spectra. */
  private final class Fit {
    final double[][] units;
    final double misfit;
    final boolean anyShared;

    Fit(Warnings warnings) {
      List<BandSpectrum> standards = standards(warnings);
      double[][] amounts =
          components.stream().map(one -> amounts(one, standards)).toArray(double[][]::new);
      if (standards.size() < amounts.length
          || !(Matrices.condition(PixelMethod.normalised(amounts)) < WORST_CONDITION)) {
        throw new InputException(
            "The standards cannot tell the spectra of substances that share a band apart. Give a"
                + " sample sheet with lanes in which each is alone, or in which their ratio"
                + " differs.");
      }
      double[][] byBand = Matrices.transpose(amounts);
      double[][] measured = new double[byBand.length][];
      boolean shared = false;
      for (int i = 0; i < measured.length; i++) {
        boolean alone = Arrays.stream(byBand[i]).filter(amount -> amount > 0).count() == 1;
        measured[i] = alone ? standards.get(i).ofOneSubstance() : standards.get(i).whole.values;
        shared |= !alone;
      }
      anyShared = shared;
      units = Matrices.times(Matrices.fit(amounts, amounts), measured);
      double left = 0;
      double all = 0;
      for (int i = 0; i < measured.length; i++) {
        double[] miss = Vectors.residual(measured[i], byBand[i], units);
        left += Vectors.dot(miss, miss);
        all += Vectors.dot(measured[i], measured[i]);
      }
      misfit = Math.sqrt(left / all);
    }
  }

  private List<BandSpectrum> standards(Warnings warnings) {
    if (components.isEmpty()) {
      throw new InputException("The sample sheet has no column of amounts. Add one per substance.");
    }
    List<BandSpectrum> standards = new ArrayList<>();
    contents.forEach(
        (band, sample) -> {
          if (sample.role() == Role.STANDARD && band.saturated) {
            warnings.leftOut(band.name() + " has clipped pixels, and was not used as a standard.");
          } else if (sample.role() == Role.STANDARD) {
            standards.add(band);
          }
        });
    return standards;
  }

  /** Whether the standards follow their amounts clearly better here than in another signal. */
  public boolean isStraighterThan(PlateStandards other) {
    return new Fit(new Warnings()).misfit + NEGLIGIBLE_MISFIT
        < CLEARLY_BETTER * other.new Fit(new Warnings()).misfit;
  }

  /** Classical least squares on the unit spectra. */
  public PixelMethod calibrate(Warnings warnings) {
    Fit fit = new Fit(warnings);
    // A curve can straighten a band of one substance later on, but not one that two of them bend.
    if (fit.anyShared && fit.misfit > TOLERATED_MISFIT) {
      warnings.ofCalibration(
          "The standards' spectra depart by "
              + Numbers.rounded(100 * fit.misfit, 2)
              + " % from sums of their amounts, so substances in one band may be off by as much or"
              + " more. Check the sheet and the signal, or apply less.");
    }
    double[][] units = fit.units;
    List<Component> mapped = new ArrayList<>();
    for (int k = 0; k < units.length; k++) {
      Component component = components.get(k);
      if (!hasSheet) {
        units[k] =
            Vectors.times(units[k], 1 / Arrays.stream(units[k]).map(Math::abs).max().orElse(1));
      }
      String amount = component.unit().isEmpty() ? "amount" : component.unit();
      mapped.add(
          new Component(
              component.name(), hasSheet ? amount + " per pixel" : "signal at its maximum"));
    }
    return PixelMethod.leastSquares(mapped, units, spectra.image, warnings);
  }

  private double[] amounts(Component component, List<BandSpectrum> standards) {
    double[] amounts =
        standards.stream()
            .map(contents::get)
            .mapToDouble(sample -> sample.known(component).orElse(0))
            .toArray();
    if (Arrays.stream(amounts).noneMatch(amount -> amount > 0)) {
      throw new InputException(
          "No standard shows a usable band of "
              + component.name()
              + ". Check its Rf, the origin, the front and the exposure."
              + spectra.plate.chromatogram().whereBandsAre());
    }
    return amounts;
  }
}
