package org.assayj.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Progress;
import org.assayj.Warnings;
import org.assayj.stats.Recovery;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;
import org.assayj.study.Role;
import org.assayj.study.Study;
import org.jspecify.annotations.Nullable;

/** Every method at its best settings, in order of merit for each component. */
@Internal
public final class Ranking {
  /**
   * A search among thousands of settings finds some that are good by chance, and its predicted
   * error flatters them. A method without such a search goes first unless it is worse by this much.
   */
  private static final double SEARCH_HANDICAP = 2;

  /** The same where mixed standards show the error, which a choice of settings flatters less. */
  private static final double CHOICE_HANDICAP = 1.25;

  /**
   * A guard against baselines is taken if it raises the error and the noise by no more than this
   * factor.
   */
  private static final double PRICE = 1.2;

  /** Any guard is cheap that leaves the error below this share of a result. */
  private static final double HARMLESS = 0.001;

  private final Standards standards;
  private final List<Entry> entries;

  /** A method for a component: calibrated, or with the reason why it does not apply. */
  public static final class Entry {
    private final Component component;
    private final String method;
    private final @Nullable Calibration calibration;
    private final String reason;
    private final double score;

    private Entry(
        Component component,
        String method,
        @Nullable Calibration calibration,
        String reason,
        double score) {
      this.component = component;
      this.method = method;
      this.calibration = calibration;
      this.reason = reason;
      this.score = score;
    }

    public Component component() {
      return component;
    }

    public String method() {
      return method;
    }

    public Optional<Calibration> calibration() {
      return Optional.ofNullable(calibration);
    }

    /** Empty text for a method that applies. */
    public String reason() {
      return reason;
    }

    /**
     * What the order rests on, as a share of a typical concentration; infinite if it does not
     * apply.
     */
    public double score() {
      return score;
    }
  }

  /** A method, with settings that make it a candidate of its own. */
  public static final class Contender {
    final Method method;
    final Settings settings;
    final boolean searched;

    /**
     * Settings that make it immune to more, the most first. The first that costs little is taken.
     */
    final List<Settings> guards;

    public Contender(Method method, Settings settings, boolean searched, Settings... guards) {
      this.guards = Arrays.asList(guards);
      this.method = method;
      this.settings = settings;
      this.searched = searched;
    }
  }

  /**
   * Ranks on all cores, and blends one method with the best of the others. The known values of
   * validation samples take no part.
   */
  public Ranking(
      List<Contender> contenders,
      Method blended,
      Standards standards,
      List<Component> components,
      Progress progress) {
    this.standards = standards;
    AtomicInteger done = new AtomicInteger();
    int jobs = components.size() * contenders.size();
    standards.folds();
    Entry[] judged = new Entry[jobs];
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, Runtime.getRuntime().availableProcessors())
        .parallel()
        .forEach(
            worker -> {
              for (int job = next.getAndIncrement(); job < jobs; job = next.getAndIncrement()) {
                judged[job] =
                    judge(
                        contenders.get(job / components.size()),
                        components.get(job % components.size()),
                        fraction -> progress.reached((double) done.get() / jobs));
                progress.reached((double) done.incrementAndGet() / jobs);
              }
            });
    List<Entry> all = new ArrayList<>(Arrays.asList(judged));
    components.forEach(
        component ->
            blend(
                    Lists.filter(
                        Arrays.asList(judged),
                        entry -> entry.component.equals(component) && entry.calibration != null),
                    blended)
                .ifPresent(entry -> all.add(0, entry)));
    entries =
        all.stream()
            .sorted(
                Comparator.comparingInt((Entry entry) -> components.indexOf(entry.component))
                    .thenComparingDouble(Entry::score))
            .collect(Collectors.toList());
  }

  /**
   * Two methods seldom err alike, so their blend goes first even where a few standards do not show
   * it.
   */
  private static Optional<Entry> blend(List<Entry> workable, Method blended) {
    Optional<Entry> own = Lists.first(workable, entry -> entry.method.equals(blended.name()));
    Optional<Entry> best =
        workable.stream()
            .filter(entry -> !entry.method.equals(blended.name()))
            .min(Comparator.comparingDouble(Entry::score));
    if (!own.isPresent() || !best.isPresent()) {
      return Optional.empty();
    }
    double score = Math.min(own.get().score, best.get().score);
    return Blend.of(
            best.get().calibration().get(),
            best.get().score,
            own.get().calibration().get(),
            own.get().score)
        .map(
            both ->
                new Entry(
                    both.analyte(),
                    both.methodName(),
                    both,
                    "",
                    Math.min(score, both.crossValidatedError().orElse(score))));
  }

  private Entry judge(Contender contender, Component component, Progress progress) {
    Entry plain = judge(contender, contender.settings, component, progress);
    for (Settings guard :
        plain.calibration == null ? Collections.<Settings>emptyList() : contender.guards) {
      Entry guarded = judge(contender, guard, component, progress);
      if (guarded.score <= Math.max(HARMLESS, PRICE * plain.score)
          && noise(guarded) <= PRICE * noise(plain)) {
        return new Entry(
            component, plain.method, guarded.calibration, "", Math.min(plain.score, guarded.score));
      }
    }
    return plain;
  }

  private Entry judge(
      Contender contender, Settings settings, Component component, Progress progress) {
    String name = contender.method.nameAt(settings);
    try {
      Calibration calibration =
          Analytes.one(contender.method, standards, component, settings, progress);
      OptionalDouble observed = calibration.observedError();
      if (observed.isPresent()) {
        return new Entry(
            component,
            name,
            calibration,
            "",
            observed.getAsDouble() * (contender.searched ? CHOICE_HANDICAP : 1));
      }
      Prediction prediction = calibration.prediction();
      // A few standards can read back better by luck than noise and leaks allow.
      double shown =
          Math.max(
              calibration.crossValidatedError().orElse(0),
              Math.hypot(prediction.noise(), prediction.bias()));
      double both = Math.sqrt(prediction.total() * shown);
      return new Entry(
          component, name, calibration, "", both * (contender.searched ? SEARCH_HANDICAP : 1));
    } catch (InputException e) {
      return new Entry(component, name, null, Unworkable.reasonOf(e), Double.POSITIVE_INFINITY);
    }
  }

  /** By component, the best first, and those that do not apply last. */
  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  /** The study resolved with the best method for each component. */
  public Assay best(Warnings warnings) {
    Map<Component, Entry> first = new LinkedHashMap<>();
    entries.forEach(entry -> first.putIfAbsent(entry.component, entry));
    List<Calibration> best = new ArrayList<>();
    for (Entry entry : first.values()) {
      if (entry.calibration == null) {
        warnings.leftOut("No method can give " + entry.component + ". " + entry.reason);
      } else {
        best.add(entry.calibration);
      }
    }
    if (best.isEmpty()) {
      throw new Unworkable(
          "No method can resolve these spectra. "
              + entries.get(0).reason
              + " Check that the sample sheet gives each standard its right concentration.");
    }
    return new Assay(standards, best, warnings).withoutGuesses(warnings);
  }

  /** The RSE% of a calibration over the validation samples, for comparison only. */
  public OptionalDouble validationError(Calibration calibration) {
    Study study = standards.study();
    int[] rows =
        Arrays.stream(study.indicesOf(Role.VALIDATION))
            .filter(row -> study.samples().get(row).known(calibration.analyte()).isPresent())
            .toArray();
    return new Recovery(
            Vectors.of(
                rows.length,
                n -> calibration.steps().concentration().of(study.spectra().get(rows[n]).values())),
            Vectors.of(
                rows.length,
                n -> study.samples().get(rows[n]).known(calibration.analyte()).orElse(0)))
        .rse();
  }

  /**
   * The SD from the noise of the points alone, which a few lucky standards cannot make look small.
   */
  private double noise(Entry entry) {
    return entry
        .calibration()
        .map(
            one ->
                Math.sqrt(
                    one.steps()
                        .concentration()
                        .model()
                        .weights()
                        .variance(standards.noise().variances())))
        .orElse(Double.NaN);
  }
}
