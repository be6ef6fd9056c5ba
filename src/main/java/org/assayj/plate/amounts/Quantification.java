package org.assayj.plate.amounts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Warnings;
import org.assayj.plate.PlateAnalysis;
import org.assayj.plate.bands.BandName;
import org.assayj.plate.bands.Chromatogram;
import org.assayj.study.Component;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;

/** The amounts of the named bands in every lane of a plate. */
public final class Quantification {
  private final List<Sample> samples;
  private final List<BandCalibration> calibrations = new ArrayList<>();
  private final List<Result> results = new ArrayList<>();

  private Quantification(
      List<Chromatogram> signals, SampleSheet sheet, CurveSettings settings, Warnings warnings) {
    Chromatogram plate = signals.get(0);
    samples = LaneSamples.join(plate, sheet, warnings);
    Map<Component, String> bands = named(plate, sheet, warnings);
    for (Component component : sheet.components()) {
      String band = bands.get(component);
      if (band == null) {
        warnings.leftOut(component + " is not among the band names, so it was not quantified.");
      } else {
        calibrations.add(BandCalibration.choose(component, band, signals, samples, settings));
      }
    }
    BadStandards bad = new BadStandards(calibrations, plate, samples);
    for (int i = 0; i < samples.size(); i++) {
      for (BandCalibration calibration : calibrations) {
        results.add(calibration.read(i, samples.get(i), plate, bad.flags(calibration, i)));
      }
    }
    for (BandCalibration calibration : calibrations) {
      review(calibration, warnings);
    }
    bad.tell(warnings);
  }

  /**
   * Calibrates each named band on the sheet's standards, and reads its amount in every lane.
   *
   * @param plate the lanes and named bands, as a scanner's traces give them
   * @param sheet the role of each lane and the amounts of the standards; a lane without a row is an
   *     unknown
   * @param settings the response, and the model and weighting if they are fixed
   * @param warnings receives what was left out, and what is wrong with the standards
   * @return the calibrations and amounts
   * @throws InputException if the sheet does not fit the lanes, no band is named as one of its
   *     substances, such a band is in no lane, or its standards are too few or do not rise
   */
  public static Quantification of(
      Chromatogram plate, SampleSheet sheet, CurveSettings settings, Warnings warnings) {
    return new Quantification(Collections.singletonList(plate), sheet, settings, warnings);
  }

  /**
   * Calibrates each named band of a picture on the sheet's standards, and reads its amount in every
   * lane. For dark bands with five levels or more, Kubelka-Munk competes with absorbance, unless
   * the signal was given.
   *
   * @param plate the analysed picture, with named bands
   * @param sheet the role of each lane and the amounts of the standards; a lane without a row is an
   *     unknown
   * @param settings the response, and the model and weighting if they are fixed
   * @param warnings receives what was left out, and what is wrong with the standards
   * @return the calibrations and amounts
   * @throws InputException if the sheet does not fit the lanes, no band is named as one of its
   *     substances, such a band is in no lane, or its standards are too few or do not rise
   */
  public static Quantification of(
      PlateAnalysis plate, SampleSheet sheet, CurveSettings settings, Warnings warnings) {
    return new Quantification(plate.signals(), sheet, settings, warnings);
  }

  /**
   * The name for one of the sheet's components, where one substance far outweighs the rest.
   *
   * @hidden
   */
  @Internal
  public static BandName evidentName(Chromatogram plate, List<Component> candidates) {
    List<Double> main = plate.mainRf();
    if (candidates.size() != 1 || main.size() != 1) {
      throw unnamed(plate, candidates);
    }
    double rf = Math.max(0, Math.min(1, main.get(0)));
    return new BandName(candidates.get(0).name(), rf);
  }

  private static InputException unnamed(Chromatogram plate, List<Component> components) {
    if (components.isEmpty()) {
      return new InputException(
          "The sample sheet has no column of amounts. Add one per substance.");
    }
    return InputException.at(
        "bands",
        "say which band is which, by name and Rf, as in "
            + components.get(0).name()
            + ":0.37."
            + plate.whereBandsAre());
  }

  /** The components that have a band, each with the band's name. */
  private static Map<Component, String> named(
      Chromatogram plate, SampleSheet sheet, Warnings warnings) {
    Map<Component, String> bands = new HashMap<>();
    for (BandName name : plate.names()) {
      Optional<Component> meant = Component.index(sheet.components()).find("bands", name.name());
      if (!meant.isPresent()) {
        warnings.leftOut(
            "The sample sheet has no column for " + name.name() + ", so it was not quantified.");
      } else if (bands.put(meant.get(), name.name()) != null) {
        throw InputException.at("bands", meant.get() + " is named twice. Give each band once.");
      } else if (plate.lanes().stream()
          .flatMap(lane -> lane.bands().stream())
          .noneMatch(band -> band.name().equals(name.name()))) {
        throw InputException.at(
            "bands",
            "no band was found for "
                + meant.get()
                + ". Check its Rf, the origin and the front."
                + plate.whereBandsAre());
      }
    }
    if (bands.isEmpty()) {
      plate.names().forEach(name -> sheet.component("bands", name.name()));
      throw unnamed(plate, sheet.components());
    }
    return bands;
  }

  /** What is wrong with a standard is wrong with every amount read from its curve. */
  private void review(BandCalibration calibration, Warnings warnings) {
    Component component = calibration.component();
    if (calibration.curve().degreesOfFreedom() < 1) {
      warnings.ofCalibration(
          component + ": two standards give no uncertainty, LOD or LOQ. Apply more.");
    }
    for (Result result : results) {
      if (!result.component().equals(component) || result.sample().isExcluded()) {
        continue;
      }
      String name = "\"" + result.sample().name() + "\"";
      boolean holds = result.known().orElse(0) > 0;
      if (result.sample().role() == Role.STANDARD && holds) {
        if (result.flags().contains(Flag.NOT_FOUND)) {
          warnings.leftOut(component + ": standard " + name + " shows no band, and was left out.");
        } else if (result.flags().contains(Flag.SATURATED)) {
          warnings.ofCalibration(
              component
                  + ": standards have clipped pixels, which bends the curve. Change the exposure,"
                  + " or apply less.");
        }
      } else if (result.known().isPresent() && !holds && result.found().isPresent()) {
        warnings.doubt(component + ": " + name + " should hold none, but shows a band.");
      }
    }
  }

  /** {@return the sample of each lane, from left to right} */
  public List<Sample> samples() {
    return Collections.unmodifiableList(samples);
  }

  /**
   * {@return the calibration of each substance that has a named band, in the order of the sheet}
   */
  public List<BandCalibration> calibrations() {
    return Collections.unmodifiableList(calibrations);
  }

  /**
   * {@return a result for each lane and substance, lane after lane, in the unit of the sheet's
   * amounts}
   */
  public List<Result> results() {
    return Collections.unmodifiableList(results);
  }
}
