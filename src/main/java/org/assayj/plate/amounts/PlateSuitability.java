package org.assayj.plate.amounts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.plate.bands.Band;
import org.assayj.plate.bands.Chromatogram;
import org.assayj.plate.bands.Lane;
import org.assayj.stats.Summary;
import org.assayj.study.Component;
import org.assayj.study.Detail;
import org.assayj.study.Heading;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.Specification;
import org.assayj.study.Specifications;
import org.assayj.validation.Reservation;
import org.assayj.validation.Suitability;
import org.assayj.validation.Verdict;

/**
 * The system suitability of each named substance of a plate, over all lanes that are not excluded.
 */
@Internal
public final class PlateSuitability {
  /**
   * An unnamed band under this share of a substance's area cannot move its amount by more than
   * that.
   */
  private static final double LEAST_NEIGHBOUR = 0.01;

  private final Chromatogram plate;
  private final Optional<Quantification> amounts;
  private final Map<SuitabilityFigure, Specifications> given =
      new EnumMap<>(SuitabilityFigure.class);
  private final List<Suitability> figures = new ArrayList<>();
  private final List<Reservation> reservations = new ArrayList<>();

  /** The limits name substances as the bands do. Only amounts tell which lanes are replicates. */
  public PlateSuitability(
      Chromatogram plate,
      Optional<Quantification> amounts,
      Map<SuitabilityFigure, Specifications> limits) {
    this.plate = plate;
    this.amounts = amounts;
    List<Component> named = Lists.map(plate.names(), name -> new Component(name.name(), ""));
    limits.forEach((figure, own) -> given.put(figure, own.among(figure.key(), named)));
    named.forEach(band -> new OneSubstance(band).measure());
    figures.forEach(one -> one.reservation().ifPresent(reservations::add));
  }

  /** By substance; none for a plate whose bands have no names. */
  public List<Suitability> figures() {
    return Collections.unmodifiableList(figures);
  }

  /** A figure that fails concerns every batch, and a lane that is outside the limits its own. */
  public List<Reservation> reservations() {
    return Collections.unmodifiableList(reservations);
  }

  private Optional<Sample> sampleIn(Lane lane) {
    return amounts.map(some -> some.samples().get(lane.number() - 1));
  }

  private static String numbers(Collection<Lane> lanes) {
    return "lane " + Names.list(lanes, lane -> Integer.toString(lane.number()));
  }

  private final class OneSubstance {
    private final Component band;
    private final Optional<BandCalibration> calibration;

    /** As the sample sheet spells it, if it is quantified. */
    private final String name;

    private final Map<Lane, Band> bands = new LinkedHashMap<>();

    OneSubstance(Component band) {
      this.band = band;
      calibration =
          amounts.flatMap(
              some -> Lists.first(some.calibrations(), one -> one.bandName().equals(band.name())));
      name = calibration.map(BandCalibration::component).orElse(band).name();
      for (Lane lane : plate.lanes()) {
        if (!sampleIn(lane).filter(Sample::isExcluded).isPresent()) {
          Lists.first(lane.bands(), one -> one.name().equals(band.name()))
              .ifPresent(one -> bands.put(lane, one));
        }
      }
    }

    void measure() {
      Map<Lane, Band> nearest = new LinkedHashMap<>();
      bands.forEach((lane, own) -> nearest(lane, own).ifPresent(other -> nearest.put(lane, other)));
      add(SuitabilityFigure.RF, "", bands, (own, same) -> OptionalDouble.of(own.rf()));
      add(SuitabilityFigure.CAPACITY, "", bands, (own, same) -> own.capacityFactor());
      if (nearest.isEmpty()) {
        figures.add(
            draft(SuitabilityFigure.SELECTIVITY).needless("No other band shares its lanes."));
        figures.add(
            draft(SuitabilityFigure.RESOLUTION).needless("No other band shares its lanes."));
      } else {
        String against =
            "Against "
                + Names.list(
                    nearest.values(),
                    other -> other.name().isEmpty() ? "band " + other.label() : other.name())
                + ".";
        add(SuitabilityFigure.SELECTIVITY, against, nearest, Band::selectivity);
        add(SuitabilityFigure.RESOLUTION, against, nearest, Band::resolution);
      }
      add(SuitabilityFigure.TAILING, "", bands, (own, same) -> own.tailing());
      if (calibration.isPresent()) {
        figures.add(repeatability(calibration.get()));
      } else if (isDemanded(SuitabilityFigure.RSD)) {
        figures.add(
            draft(SuitabilityFigure.RSD)
                .open("Only a sample sheet with its amounts tells which lanes are replicates."));
      }
    }

    /**
     * The band that it is worst resolved from. One that is too close to be measured comes first.
     */
    private Optional<Band> nearest(Lane lane, Band own) {
      return lane.bands().stream()
          .filter(other -> other.substance() != own.substance())
          .filter(
              other ->
                  !other.name().isEmpty()
                      || lane.areaPercent(other) >= LEAST_NEIGHBOUR * lane.areaPercent(own))
          .min(
              Comparator.comparingDouble(
                  other ->
                      own.resolution(other)
                          .orElse(isBeside(lane, own, other) ? 0 : Double.POSITIVE_INFINITY)));
    }

    private boolean isBeside(Lane lane, Band own, Band other) {
      return Math.abs(lane.bands().indexOf(own) - lane.bands().indexOf(other)) == 1;
    }

    private boolean isDemanded(SuitabilityFigure figure) {
      return given.getOrDefault(figure, Specifications.NONE).of(band).isPresent();
    }

    private Optional<Specification> limits(SuitabilityFigure figure) {
      return given.getOrDefault(figure, Specifications.NONE).of(band, figure.usual());
    }

    private Suitability.Draft draft(SuitabilityFigure figure) {
      return new Suitability.Draft(name, figure.toString(), limits(figure), isDemanded(figure));
    }

    /** Measures its band in each of these lanes, against the band that is given for the lane. */
    private void add(
        SuitabilityFigure figure,
        String note,
        Map<Lane, Band> others,
        BiFunction<Band, Band, OptionalDouble> measure) {
      Map<Lane, Double> read = new LinkedHashMap<>();
      others.forEach(
          (lane, other) ->
              measure
                  .apply(requireNonNull(bands.get(lane)), other)
                  .ifPresent(value -> read.put(lane, value)));
      double[] values = read.values().stream().mapToDouble(value -> value).toArray();
      if (read.isEmpty()) {
        figures.add(
            draft(figure)
                .open(
                    bands.isEmpty()
                        ? "No lane shows the band."
                        : "It could not be measured in any lane."));
      } else if (plate.rfGuessed() && figure.restsOnRf()) {
        figures.add(draft(figure).open("Origin or front was guessed. " + note, values));
      } else {
        List<Lane> hidden = Lists.filter(others.keySet(), lane -> !read.containsKey(lane));
        List<Lane> outside =
            Lists.filter(
                read.keySet(),
                lane ->
                    limits(figure)
                        .filter(limits -> !limits.admits(requireNonNull(read.get(lane))))
                        .isPresent());
        Suitability judged =
            draft(figure)
                .judged(
                    note
                        + (outside.isEmpty()
                            ? ""
                            : " Outside the limits in " + numbers(outside) + ".")
                        + (hidden.isEmpty() ? "" : " Not measurable in " + numbers(hidden) + "."),
                    values);
        figures.add(judged);
        if (judged.verdict == Verdict.CAUTION) {
          outside.forEach(
              lane ->
                  sampleIn(lane)
                      .ifPresent(
                          sample ->
                              reservations.add(
                                  new Reservation(
                                      name,
                                      figure
                                          + " is outside its limits in lane "
                                          + lane.number()
                                          + ".",
                                      Collections.singleton(sample)))));
        }
      }
    }

    /** Of the responses in the set of replicate lanes that agrees least. */
    private Suitability repeatability(BandCalibration curve) {
      Function<List<Lane>, Summary> responses =
          lanes ->
              Summary.of(
                  lanes.stream()
                      .mapToDouble(lane -> curve.responseIn(lane.number()).orElse(Double.NaN))
                      .filter(Double::isFinite)
                      .toArray());
      List<List<Lane>> sets =
          Lists.filter(
              Lists.groups(
                  Lists.filter(
                      bands.keySet(),
                      lane -> sampleIn(lane).get().known(curve.component()).orElse(1) > 0),
                  lane -> solution(sampleIn(lane).get(), curve.component())),
              lanes -> responses.apply(lanes).n > 1);
      Suitability.Draft draft = draft(SuitabilityFigure.RSD);
      if (sets.isEmpty()) {
        return draft.open(
            "No solution was applied twice. Replicates are lanes of one role and known amount, or"
                + " unknowns of one name.");
      }
      List<Lane> worst =
          Collections.max(sets, Comparator.comparingDouble(lanes -> responses.apply(lanes).rsd()));
      Summary summary = responses.apply(worst);
      draft.sample = Names.list(worst, lane -> sampleIn(lane).get().name());
      draft.replicates = summary.n;
      return draft.judged(
          "Of the peak "
              + curve.response()
              + " in "
              + numbers(worst)
              + (sets.size() > 1 ? ", the worst of " + sets.size() + " sets." : "."),
          summary.rsd());
    }

    /** Unknowns that are only numbered alike were prepared apart, and may truly differ. */
    private List<String> solution(Sample sample, Component component) {
      return sample.role() == Role.UNKNOWN
          ? Arrays.asList(
              Names.key(sample.name()),
              sample.key(Heading.BATCH),
              sample.key(Heading.DILUTION),
              sample.key(Heading.WEIGHT),
              sample.cell(Heading.ADDED, component, true).map(Detail::key).orElse(""))
          : Arrays.asList(
              sample.role().toString(),
              sample.known(component).isPresent()
                  ? Numbers.exact(sample.known(component).getAsDouble())
                  : Names.key(sample.name()));
    }
  }
}
