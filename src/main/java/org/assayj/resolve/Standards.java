package org.assayj.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.NameIndex;
import org.assayj.Warnings;
import org.assayj.resolve.noise.Known;
import org.assayj.resolve.noise.Noise;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Range;
import org.assayj.spectrum.Spectrum;
import org.assayj.stats.Gram;
import org.assayj.stats.Line;
import org.assayj.stats.Matrices;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;
import org.assayj.study.Study;
import org.jspecify.annotations.Nullable;

/** A study made ready for the methods: its standards, unit spectra and noise. */
@Internal
public final class Standards {
  /** This many points show the shape of a spectrum well enough to search it for settings. */
  private static final int ENOUGH_POINTS = 400;

  /**
   * With fewer solutions than this beyond the number of components, cross-validation is mostly
   * luck.
   */
  private static final int SPARE_SOLUTIONS = 8;

  /** Cross-validation speaks for mixtures if at least one solution in this many is one. */
  private static final int MIXED_PARTS = 3;

  final Survey survey;
  final Known known;
  final Map<String, Divisor> divisors = new ConcurrentHashMap<>();
  final Map<Component, Landmarks> landmarks = new ConcurrentHashMap<>();
  private final Curve sample;
  private final List<Component> components;
  private final String earlierSteps;
  private final boolean mixed;
  private final Map<Component, PureStandards> pure = new ConcurrentHashMap<>();
  private final Map<String, Optional<Component>> byName = new ConcurrentHashMap<>();
  private final Map<String, Optional<Integer>> standardsByName = new ConcurrentHashMap<>();
  private volatile double @Nullable [][] rows;
  private volatile @Nullable Folds folds;
  private volatile @Nullable List<int[]> replicates;
  private @Nullable Standards thinned;
  private @Nullable Standards apart;
  private @Nullable Disagreement disagreement;
  private final Map<String, List<RidgeViews.View>> views = new HashMap<>();
  private final Map<String, ResolvedCurves> resolved = new HashMap<>();
  private final Map<String, Gram> grams = new ConcurrentHashMap<>();
  private final Map<String, double[]> crossValidations = new ConcurrentHashMap<>();
  private Function<Range, Gram> gramOf = this::ownGram;

  private Standards(
      Survey survey, Known known, Curve sample, List<Component> components, String earlierSteps) {
    this.survey = survey;
    this.known = known;
    this.sample = sample;
    this.components = Lists.copy(components);
    this.earlierSteps = earlierSteps;
    mixed =
        IntStream.range(0, survey.components.size())
            .anyMatch(
                k ->
                    Arrays.stream(known.concentrations())
                        .noneMatch(row -> PureStandards.isPure(row, k)));
  }

  public static Standards of(Study study) {
    Survey survey = new Survey(study, true);
    return new Standards(survey, survey.known, Curve.measured(study.axis()), survey.components, "");
  }

  /** For the next method of a chain. */
  public static Standards of(Recovered recovered) {
    if (!recovered.canBeResolved()) {
      return of(Study.join(recovered.spectra(), recovered.sheet(), new Warnings()));
    }
    Survey survey = new Survey(recovered.study, true);
    return new Standards(
        survey, survey.known, recovered.curve, recovered.components, recovered.steps);
  }

  /** The measured spectra and their sheet. */
  public Study study() {
    return survey.study;
  }

  /** The components that have standards, and that no earlier step has removed. */
  public List<Component> components() {
    return components;
  }

  /** The regions that automatic settings leave out, as sentences. */
  public List<String> notes() {
    return new ArrayList<>(survey.notes);
  }

  /** The earlier steps of a chain; empty text for measured spectra. */
  public String earlierSteps() {
    return earlierSteps;
  }

  /** The spectrum that a method starts from: as measured, or as earlier steps have left it. */
  public Curve sample() {
    return sample;
  }

  public Axis axis() {
    return survey.study.axis();
  }

  public Noise noise() {
    return survey.noise;
  }

  /** A component's spectrum at a concentration of one. The array is shared: do not change it. */
  public double[] unit(Component component) {
    return pure(component).unit;
  }

  /** The mean concentration of a component in the standards that hold it. */
  public double typical(Component component) {
    return survey.typical[column(component)];
  }

  /** The names of the standards that hold one component alone, and so can be divisors. */
  public List<String> pureNames() {
    return IntStream.range(0, survey.known.size())
        .filter(
            i ->
                components.stream()
                    .anyMatch(
                        c -> PureStandards.isPure(survey.known.concentrations()[i], column(c))))
        .mapToObj(i -> survey.standard(i).name())
        .collect(Collectors.toList());
  }

  /** All standards' spectra as the method sees them, a row each. Do not change them. */
  public double[][] spectra() {
    double[][] seen = rows;
    if (seen == null) {
      seen = Arrays.stream(known.spectra()).map(sample::of).toArray(double[][]::new);
      rows = seen;
    }
    return seen;
  }

  /** A component's concentration in each standard. */
  public double[] concentrations(Component component) {
    int column = column(component);
    return Vectors.of(known.size(), i -> known.concentrations()[i][column]);
  }

  /** All standards as the method sees them, with the components that are left. */
  public Known all() {
    return earlierSteps.isEmpty()
        ? known
        : new Known(
            Matrices.transpose(
                components.stream().map(this::concentrations).toArray(double[][]::new)),
            spectra());
  }

  /** The Gram matrix of all standards over a range. */
  public Gram gram(Range range) {
    Gram gram = grams.get(range.toString());
    if (gram == null) {
      gram = gramOf.apply(range);
      grams.put(range.toString(), gram);
    }
    return gram;
  }

  /**
   * The errors of a cross-validation, which is needed once to choose the factors and again to show
   * them.
   */
  public double[] crossValidation(String key, Supplier<double[]> errors) {
    double[] made = crossValidations.get(key);
    if (made == null) {
      made = errors.get();
      crossValidations.put(key, made);
    }
    return made;
  }

  private Gram ownGram(Range range) {
    int[] points = axis().indices(range);
    return new Gram(spectra(), points[0], points[0] + points.length);
  }

  /** The same for ridge regression. */
  public List<RidgeViews.View> ridgeViews(Range range) {
    synchronized (views) {
      return views.computeIfAbsent(range.toString(), key -> RidgeViews.of(this, range));
    }
  }

  /** The same for curve resolution, with so many foreign components. */
  public ResolvedCurves resolvedCurves(Range range, int foreign) {
    synchronized (resolved) {
      return resolved.computeIfAbsent(
          range + " " + foreign, key -> new ResolvedCurves(this, range, foreign));
    }
  }

  /** The line of a signal over a component's standards, however flat. */
  public Line line(Component component, Readout signal) {
    return Line.fit(pure(component).concentrations, pure(component).read(signal));
  }

  /** The longest stretch without saturation, less its noisy ends. */
  public Range quiet() {
    return survey.quiet;
  }

  /** The longest stretch without saturation. */
  public Range usable() {
    return survey.usable;
  }

  /**
   * Whether leaving standards out shows how a method does on mixtures. With pure ones it does not.
   */
  public boolean showMixtures() {
    List<int[]> solutions = replicates();
    long mixtures =
        solutions.stream()
            .filter(
                rows ->
                    Arrays.stream(known.concentrations()[rows[0]]).filter(c -> c > 0).count() > 1)
            .count();
    return solutions.size() >= fewestToShowMixtures()
        && (survey.components.size() == 1 || MIXED_PARTS * mixtures >= solutions.size());
  }

  public int fewestToShowMixtures() {
    return survey.components.size() + SPARE_SOLUTIONS;
  }

  /** The covariance of band means to weight a fit with, for these standards. */
  public double[][] fittingCovariance() {
    return noise().forFitting(known.map(noise().bands()::means));
  }

  /**
   * What a wavelength shift of 0.5 nm adds to the spectrum of a typical amount of each component.
   */
  public double[][] shifts() {
    return IntStream.range(0, survey.slopes.length)
        .mapToObj(k -> Vectors.times(survey.slopes[k], Prediction.SHIFT * survey.typical[k]))
        .toArray(double[][]::new);
  }

  /** The standards by solution: the positions of each one's replicates. */
  public List<int[]> replicates() {
    List<int[]> made = replicates;
    if (made == null) {
      made = Folds.replicates(known.concentrations());
      replicates = made;
    }
    return made;
  }

  /** The standards dealt into at most so many groups to leave out, with replicates together. */
  public List<BitSet> groups(int most) {
    List<int[]> solutions = replicates();
    List<BitSet> groups = Lists.of(Math.min(solutions.size(), most), group -> new BitSet());
    for (int s = 0; s < solutions.size(); s++) {
      Arrays.stream(solutions.get(s)).forEach(groups.get(s % groups.size())::set);
    }
    return groups;
  }

  /** The component of this name, or an error that names the option. */
  public Component component(Setting setting, String name) {
    return find(name)
        .orElseThrow(
            () -> {
              Component listed = survey.study.sheet().component(setting.key(), name);
              return InputException.at(
                  setting.key(),
                  (survey.components.contains(listed)
                      ? listed + " has been removed from these spectra by an earlier step."
                      : "there are no standards for "
                          + listed
                          + ". Mark spectra that hold it as standards in the sample sheet."));
            });
  }

  Optional<Component> find(String name) {
    return byName.computeIfAbsent(
        name,
        key -> {
          List<Component> found = Component.index(survey.study.components()).all(name);
          return Lists.first(found, one -> found.size() == 1 && components.contains(one));
        });
  }

  /** The index of the standard of this name. */
  Optional<Integer> findStandard(String name) {
    return standardsByName.computeIfAbsent(
        name,
        key ->
            new NameIndex<>(Lists.places(survey.known.size()), i -> survey.standard(i).name())
                .find(Setting.DIVISOR.key(), name));
  }

  int column(Component component) {
    return survey.components.indexOf(component);
  }

  /** Whether some component has no pure standard, so that all unit spectra are fitted. */
  boolean isMixed() {
    return mixed;
  }

  /** Made on demand, since an inverse method has no use for them in any of its folds. */
  PureStandards pure(Component component) {
    PureStandards made = pure.get(component);
    return made != null
        ? made
        : pure.computeIfAbsent(
            component,
            own -> new PureStandards(known, survey.components.indexOf(own), mixed, sample));
  }

  synchronized Disagreement disagreement() {
    if (disagreement == null) {
      disagreement = new Disagreement(survey, showMixtures());
    }
    return disagreement;
  }

  Folds folds() {
    Folds made = folds;
    if (made == null) {
      made = new Folds(this);
      folds = made;
    }
    return made;
  }

  /**
   * The same at every nth point, for searching a very fine scan; empty where that is not needed.
   */
  synchronized Optional<Standards> thinned() {
    int every = axis().size() / ENOUGH_POINTS;
    if (every < 2 || !earlierSteps.isEmpty()) {
      return Optional.empty();
    }
    if (thinned == null) {
      Axis coarse =
          new Axis(Vectors.of((axis().size() - 1) / every + 1, n -> axis().get(n * every)));
      List<Spectrum> spectra = Lists.map(study().spectra(), spectrum -> spectrum.resample(coarse));
      thinned =
          of(Study.join(spectra, study().sheet(), new Warnings()).withCeiling(study().ceiling()));
    }
    return Optional.of(thinned);
  }

  /** These, or the same with a noise model that the samples have no part in. */
  synchronized Standards suitedTo(Method method) {
    if (!method.has(Method.Trait.FOREIGN_MATTER)) {
      return this;
    }
    if (apart == null) {
      apart = new Standards(new Survey(study(), false), known, sample, components, earlierSteps);
      apart.apart = apart;
    }
    return apart;
  }

  /** The same with some standards left out; empty if the rest cannot calibrate. */
  Optional<Standards> without(int... leftOut) {
    Optional<Standards> fewer =
        known
            .without(leftOut)
            .map(rest -> new Standards(survey, rest, sample, components, earlierSteps));
    // The dot products of the rest are among those of all.
    fewer.ifPresent(rest -> rest.gramOf = range -> gram(range).of(known.allBut(leftOut)));
    return fewer;
  }

  static String names(Collection<Component> components) {
    return Refusals.listed(Lists.map(components, Component::name), "and");
  }
}
