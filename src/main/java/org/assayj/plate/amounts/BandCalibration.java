package org.assayj.plate.amounts;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.plate.bands.Band;
import org.assayj.plate.bands.Channel;
import org.assayj.plate.bands.Chromatogram;
import org.assayj.stats.CalibrationCurve;
import org.assayj.stats.CurveModel;
import org.assayj.stats.Weighting;
import org.assayj.study.Component;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;

/** One substance's calibration on one plate. */
public final class BandCalibration {
  /** Among many candidates one wins by chance, so a later one must cut the error to this share. */
  private static final double CLEARLY_BETTER = 0.9;

  /** An amount this share beyond the lowest or highest standard is still within their range. */
  private static final double RANGE_SLACK = 0.05;

  /** ICH M10 lets the lowest standard read back further off than the others. */
  private static final double TOLERATED_AT_LOWEST = 0.2;

  /** Fewer levels cannot show that another signal is the better one. */
  private static final int LEVELS_TO_CHOOSE = 5;

  /** In percent: cross-validated errors that differ by less are the same. */
  private static final double TIED = 0.01;

  /** In percent: the error that is assumed for a curve that cannot be cross-validated. */
  private static final int UNKNOWN_ERROR = 100;

  private final Component component;
  private final String name;
  private final Chromatogram plate;
  private final Response response;
  private final CalibrationCurve curve;

  private BandCalibration(
      Component component,
      String name,
      Chromatogram plate,
      Response response,
      CalibrationCurve curve) {
    this.name = name;
    this.component = component;
    this.plate = plate;
    this.response = response;
    this.curve = curve;
  }

  /** The signal, model and weighting that read left-out standards best; the plainer if in doubt. */
  static BandCalibration choose(
      Component component,
      String name,
      List<Chromatogram> signals,
      List<Sample> samples,
      CurveSettings settings) {
    if (samples.stream()
        .noneMatch(s -> s.role() == Role.STANDARD && s.known(component).orElse(0) > 0)) {
      throw new InputException(
          component
              + " has no standards. In the sample sheet, give their lanes the role standard, and"
              + " type their amounts.");
    }
    List<BandCalibration> candidates = new ArrayList<>();
    int standards = points(component, name, signals.get(0), samples, settings.response)[0].length;
    for (Chromatogram plate : signals) {
      double[][] points = points(component, name, plate, samples, settings.response);
      for (CurveModel model : settings.models) {
        boolean optional = model != settings.models.get(0) || plate != signals.get(0);
        int levels = CalibrationCurve.levels(points[0]);
        boolean fair =
            plate == signals.get(0)
                || (points[0].length == standards && levels >= LEVELS_TO_CHOOSE);
        if (!optional || (fair && levels >= model.leastLevels())) {
          for (Weighting weighting : settings.weightings) {
            candidates.add(
                new BandCalibration(
                    component,
                    name,
                    plate,
                    settings.response,
                    fit(component, model, weighting, points)));
          }
        }
      }
    }
    candidates.removeIf(candidate -> !candidate.curve.rises());
    if (candidates.isEmpty()) {
      throw new InputException(
          component
              + ": the response does not rise with the amount over the range of the standards."
              + " Check the lane numbers and amounts in the sheet, or choose another model.");
    }
    double[] errors =
        candidates.stream()
            .mapToDouble(c -> c.curve.crossValidatedError().orElse(UNKNOWN_ERROR))
            .toArray();
    int chosen = 0;
    while (CLEARLY_BETTER * errors[chosen] > StatUtils.min(errors) + TIED) {
      chosen++;
    }
    return candidates.get(chosen);
  }

  private static CalibrationCurve fit(
      Component component, CurveModel model, Weighting weighting, double[][] points) {
    try {
      return CalibrationCurve.fit(model, weighting, points[0], points[1]);
    } catch (InputException e) {
      throw new InputException(
          component + ": " + e.getMessage() + " Only standards whose band was found count.", e);
    }
  }

  /** The amounts and responses of the standards that hold the substance and show its band. */
  private static double[][] points(
      Component component,
      String name,
      Chromatogram plate,
      List<Sample> samples,
      Response response) {
    List<Integer> lanes = standardLanes(component, name, plate, samples);
    return new double[][] {
      lanes.stream().mapToDouble(i -> samples.get(i).known(component).orElse(0)).toArray(),
      lanes.stream().mapToDouble(i -> band(name, plate, i).map(response::of).orElse(0.0)).toArray()
    };
  }

  double[][] points(Chromatogram signal, List<Sample> samples) {
    return points(component, name, signal, samples, response);
  }

  private static List<Integer> standardLanes(
      Component component, String name, Chromatogram plate, List<Sample> samples) {
    return Lists.filter(
        Lists.places(samples.size()),
        i ->
            samples.get(i).role() == Role.STANDARD
                && samples.get(i).known(component).orElse(0) > 0
                && band(name, plate, i).isPresent());
  }

  /** The places of the lanes that give the points, in their order. */
  List<Integer> standardLanes(Chromatogram signal, List<Sample> samples) {
    return standardLanes(component, name, signal, samples);
  }

  /** Whether the curve reads back any of its own standards beyond the limits. */
  boolean misreadsStandards() {
    double[] x = curve.x();
    double[] y = curve.y();
    for (int i = 0; i < x.length; i++) {
      double found = curve.amount(y[i]).orElse(0);
      double limit = x[i] == StatUtils.min(x) ? TOLERATED_AT_LOWEST : Agreement.TOLERATED;
      if (found > 0 && Math.abs(found / x[i] - 1) > limit) {
        return true;
      }
    }
    return false;
  }

  private static Optional<Band> band(String name, Chromatogram plate, int index) {
    return Lists.first(plate.lanes().get(index).bands(), band -> band.name().equals(name));
  }

  /** A band keeps the flags that it has on the plate as shown, whichever signal is read. */
  Result read(int index, Sample sample, Chromatogram shown, Set<Flag> ofStandards) {
    Optional<Band> band = band(name, plate, index);
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    flags.addAll(ofStandards);
    OptionalDouble found = OptionalDouble.empty();
    OptionalDouble uncertainty = OptionalDouble.empty();
    if (band.isPresent()) {
      flags.addAll(band.get().flags());
      band(name, shown, index).ifPresent(same -> flags.addAll(same.flags()));
      double measured = response.of(band.get());
      found = curve.amount(measured);
      if (found.isPresent() && found.getAsDouble() > 0) {
        uncertainty = uncertainty(found.getAsDouble(), band.get());
        flagAmount(found.getAsDouble(), sample, flags);
      } else {
        found = OptionalDouble.empty();
        flags.add(Flag.OUT_OF_RANGE);
        flags.add(measured > StatUtils.mean(curve.y()) ? Flag.BEYOND_CURVE : Flag.BELOW_LOD);
      }
    } else {
      flags.addAll(shown.flagsWithoutBand());
    }
    return new Result(sample, component, "HPTLC", found, uncertainty, flags);
  }

  private void flagAmount(double amount, Sample sample, Set<Flag> flags) {
    double known = sample.known(component).orElse(0);
    boolean calibrates = sample.role() == Role.STANDARD && known > 0;
    if (!calibrates
        && (amount < (1 - RANGE_SLACK) * StatUtils.min(curve.x())
            || amount > (1 + RANGE_SLACK) * StatUtils.max(curve.x()))) {
      flags.add(Flag.OUT_OF_RANGE);
    }
    if (amount < curve.detectionLimit().orElse(0)) {
      flags.add(Flag.BELOW_LOD);
    }
    if (amount < curve.quantitationLimit().orElse(0)) {
      flags.add(Flag.BELOW_LOQ);
    }
  }

  String bandName() {
    return name;
  }

  /** {@return the substance, with the unit of its amounts} */
  public Component component() {
    return component;
  }

  /**
   * {@return the lanes and bands in the signal that was chosen for this substance, which may be
   * another than that of the analysis}
   */
  public Chromatogram chromatogram() {
    return plate;
  }

  /** {@return whether areas or heights were calibrated} */
  public Response response() {
    return response;
  }

  /** {@return the curve of response against amount, with the standards' amounts and responses} */
  public CalibrationCurve curve() {
    return curve;
  }

  /** {@return the substance's band in every lane that has it, from left to right} */
  public List<Band> bands() {
    List<Band> bands = new ArrayList<>();
    for (int i = 0; i < plate.lanes().size(); i++) {
      band(name, plate, i).ifPresent(bands::add);
    }
    return bands;
  }

  /** {@return the colour channel in which the substance was measured} */
  public Channel channel() {
    return bands().get(0).channel();
  }

  /**
   * Gives the area or height of the substance's band in one lane.
   *
   * @param lane the lane's number, from 1
   * @return the response, as on the curve; empty where the band was not found
   * @throws IndexOutOfBoundsException if the plate has no such lane
   */
  public OptionalDouble responseIn(int lane) {
    return band(name, plate, lane - 1)
        .map(band -> OptionalDouble.of(response.of(band)))
        .orElse(OptionalDouble.empty());
  }

  /** That of the curve, and how far the amount moves with the band's limits and lane. */
  private OptionalDouble uncertainty(double amount, Band band) {
    double moved = band.unsteadiness() * response.of(band) / Math.abs(curve.slopeAt(amount));
    OptionalDouble ofCurve = curve.uncertainty(amount, 1);
    return ofCurve.isPresent() && Double.isFinite(moved)
        ? OptionalDouble.of(Math.hypot(ofCurve.getAsDouble(), moved))
        : OptionalDouble.empty();
  }
}
