package org.assayj.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Progress;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Range;
import org.assayj.stats.Vectors;
import org.assayj.study.Component;
import org.jspecify.annotations.Nullable;

/**
 * Finds the settings of least predicted error: it spreads trial wavelengths evenly over all that
 * are free, then walks downhill from the best few. It uses no random numbers, so a run repeats
 * exactly.
 */
final class Search {
  /** The bases of the Halton sequence, one for each free wavelength. */
  private static final int[] PRIMES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53};

  /** The candidates share this many trials. It is about what a dialog's preview has time for. */
  private static final int TRIALS = 360;

  /** However many candidates there are, each gets this many. */
  private static final int FEWEST_TRIALS = 48;

  /** The best trial may lie in the wrong valley, so walks start from this many. */
  private static final int WALKS = 3;

  /** A sweep stops at this many wavelengths, about one in each band of the noise model. */
  private static final int SWEEP = 24;

  /** Wavelengths are chosen to this many nm. */
  private static final double FINEST = 0.1;

  /** The walk on all points starts with this step, since the one on fewer has ended nearby. */
  private static final double LAST_STEP = 3 * FINEST;

  /** The cost is a squared error: another range must bring the error down by a third. */
  private static final double CLEARLY_BETTER = 2.25;

  /** One wavelength alone is covered closely enough by so many. */
  private static final int MOST_SINGLE_TRIALS = 120;

  /** A plateau of fewer nm could not show that it is flat. */
  private static final double NARROWEST = 4;

  /** On a short scan the narrowest plateau shrinks until this many fit. */
  private static final int FEWEST_PLATEAUS = 30;

  /** A trial plateau is wider than the narrowest by up to this share of the scan. */
  private static final double PLATEAU_SHARE = 0.05;

  /** Where no trial works, so many times as many are made. */
  private static final int CLOSER_LOOK = 4;

  /** The first step of a walk is the scan's width divided by this. */
  private static final int FIRST_STEPS = 50;

  /** Each later step is this many times shorter. */
  private static final double SHRINK = 2.5;

  /** At one length of step, a walk moves every wavelength at most this often. */
  private static final int ROUNDS = 4;

  /** A round that leaves more than this share of the cost is the last at that length. */
  private static final double WORTH_A_ROUND = 0.99;

  /** Papers show rising lines, so a falling one costs just enough more to lose a tie. */
  private static final double FALLING = 1.0001;

  /** Reading where the spectra are saturated is worse than any real error. */
  private static final double SATURATED = 1e6;

  private final Plan plan;
  private final Standards standards;
  private final List<Component> analytes;
  private final Progress progress;
  private final Axis axis;
  private final double[] places;
  private final double narrowest;
  private @Nullable InputException firstRefusal;

  /** A candidate at certain wavelengths. */
  private static final class Trial {
    final Plan.Candidate candidate;
    final double[] at;
    final double cost;

    Trial(Plan.Candidate candidate, double[] at, double cost) {
      this.candidate = candidate;
      this.at = at;
      this.cost = cost;
    }
  }

  private Search(Plan plan, Standards standards, List<Component> analytes, Progress progress) {
    this.plan = plan;
    this.standards = standards;
    this.analytes = analytes;
    this.progress = progress;
    axis = standards.axis();
    narrowest = Math.min(NARROWEST, axis.range().width() / FEWEST_PLATEAUS);
    places =
        Arrays.stream(standards.noise().bands().edges())
            .mapToDouble(edge -> axis.get(Math.min(edge, axis.size() - 1)))
            .toArray();
  }

  /** The given settings, completed with those that serve these analytes best. */
  static Settings complete(
      Method method,
      Standards standards,
      List<Component> analytes,
      Settings given,
      Progress progress) {
    Plan plan = new Plan(method, standards, analytes.get(0), given);
    Refusals.checkMixture(plan);
    method.plan(plan);
    if (plan.candidates.size() == 1 && plan.candidates.get(0).free.isEmpty()) {
      return plan.candidates.get(0).settings;
    }
    Search search = new Search(plan, standards, analytes, progress);
    Optional<Standards> thinned =
        method.has(Method.Trait.MULTIVARIATE) ? Optional.empty() : standards.thinned();
    Trial best = thinned.flatMap(search::byWayOf).orElseGet(search::run);
    return settings(best.candidate, best.at);
  }

  /** Searches on fewer points, and takes only the last small steps on all. Empty if that fails. */
  private Optional<Trial> byWayOf(Standards thinned) {
    try {
      Trial rough = new Search(plan, thinned, analytes, progress).run();
      return Optional.of(walk(attempt(rough.candidate, rough.at), LAST_STEP))
          .filter(trial -> Double.isFinite(trial.cost));
    } catch (InputException e) {
      // Only all the points can tell whether the method is to be refused.
      return Optional.empty();
    }
  }

  private Trial run() {
    List<Trial> starts = new ArrayList<>();
    int trials = Math.max(FEWEST_TRIALS, TRIALS / plan.candidates.size());
    for (int c = 0; c < plan.candidates.size(); c++) {
      progress.reached(0.5 * c / plan.candidates.size());
      List<Trial> spread = spread(plan.candidates.get(c), trials);
      // A narrow workable region is easily missed, and worth a closer look.
      starts.addAll(
          spread.isEmpty() ? spread(plan.candidates.get(c), CLOSER_LOOK * trials) : spread);
    }
    starts.sort(Comparator.comparingDouble(trial -> trial.cost));
    if (starts.isEmpty()) {
      throw nothingWorks();
    }
    Trial best = starts.get(0);
    // Besides the best few, a walk starts for each choice of divisor and extended component.
    Set<String> choices = new HashSet<>();
    for (int n = 0; n < starts.size(); n++) {
      Settings fixed = starts.get(n).candidate.settings;
      if (choices.add(fixed.text(Setting.EXTENDED) + "/" + fixed.text(Setting.DIVISOR))
          || n < WALKS) {
        progress.reached(0.5 + 0.5 * Math.min(n, WALKS) / WALKS);
        best = better(best, walk(sweep(starts.get(n)), axis.range().width() / FIRST_STEPS));
      }
    }
    best = better(best, swapped(best));
    if (plan.prefersFirst) {
      for (Plan.Candidate plain : plan.candidates) {
        if (plain.free.isEmpty()) {
          Trial whole = attempt(plain, new double[0]);
          if (whole.cost < CLEARLY_BETTER * best.cost) {
            return whole;
          }
        }
      }
    }
    return best;
  }

  /** With its last two wavelengths the other way round, which may give a rising line. */
  private Trial swapped(Trial trial) {
    int last = trial.at.length - 1;
    if (Collections.frequency(trial.candidate.free, Setting.WAVELENGTHS) != 2
        || trial.candidate.free.get(last) != Setting.WAVELENGTHS) {
      return trial;
    }
    double[] at = trial.at.clone();
    at[last] = trial.at[last - 1];
    at[last - 1] = trial.at[last];
    return attempt(trial.candidate, at);
  }

  private InputException nothingWorks() {
    // With no wavelength free, the refusal is of what the user gave, and says so best itself.
    if (firstRefusal != null
        && (!(firstRefusal instanceof Unworkable) || plan.candidates.get(0).free.isEmpty())) {
      return firstRefusal;
    }
    return new Unworkable(
        plan.method
            + " finds no settings that work for "
            + Standards.names(analytes)
            + (firstRefusal == null
                ? ": it would have to read where the spectra are saturated."
                : ". " + Unworkable.reasonOf(firstRefusal)),
        Refusals.alternatives(plan.method, plan.mixture().size()));
  }

  /** The best few of so many evenly spread trials. */
  private List<Trial> spread(Plan.Candidate candidate, int count) {
    int size = candidate.free.size();
    return IntStream.rangeClosed(
            1, size == 0 ? 1 : size == 1 ? Math.min(count, MOST_SINGLE_TRIALS) : count)
        .mapToObj(
            n -> {
              double[] at = Vectors.of(size, d -> place(halton(n, PRIMES[d % PRIMES.length])));
              for (int d = 1; d < size; d++) {
                if (isSecondEnd(candidate, d) && candidate.free.get(d) != Setting.RANGE) {
                  at[d] =
                      at[d - 1]
                          + narrowest
                          + axis.range().width()
                              * (PLATEAU_SHARE * halton(n, PRIMES[d % PRIMES.length]));
                }
              }
              return attempt(candidate, at);
            })
        .filter(trial -> Double.isFinite(trial.cost))
        .sorted(Comparator.comparingDouble(trial -> trial.cost))
        .limit(plan.candidates.size() > 2 ? 2 : WALKS)
        .collect(Collectors.toList());
  }

  private static boolean isSecondEnd(Plan.Candidate candidate, int d) {
    return d > 0
        && candidate.free.get(d) != Setting.WAVELENGTHS
        && (d - candidate.free.indexOf(candidate.free.get(d))) % 2 == 1;
  }

  private static double halton(int index, int base) {
    double value = 0;
    double scale = 1;
    for (int rest = index; rest > 0; rest /= base) {
      scale /= base;
      value += scale * (rest % base);
    }
    return value;
  }

  /** The wavelength at a share of the scan, which is stretched where something absorbs. */
  private double place(double share) {
    double position = share * (places.length - 1);
    int below = Math.min(places.length - 2, (int) position);
    return places[below] + (position - below) * (places[below + 1] - places[below]);
  }

  /** Tries each wavelength and plateau across the whole scan, to get out of the wrong valley. */
  private Trial sweep(Trial start) {
    Trial best = start;
    for (int d = 0; d < start.at.length; d++) {
      Setting setting = start.candidate.free.get(d);
      boolean plateau =
          (setting == Setting.PLATEAU || setting == Setting.PLATEAU2 || setting == Setting.RANGES)
              && isSecondEnd(start.candidate, d);
      boolean single =
          (setting == Setting.READ || setting == Setting.WAVELENGTHS) && start.at.length > 1;
      int stops = plateau ? 2 * SWEEP : single ? SWEEP : 0;
      for (int n = 0; n < stops; n++) {
        double[] at = best.at.clone();
        at[d] = place((n + 0.5) / stops);
        if (plateau) {
          at[d - 1] = at[d] - Math.max(2 * axis.meanStep(), narrowest + FINEST);
        }
        best = better(best, attempt(start.candidate, at));
      }
    }
    return best;
  }

  /** Moves each wavelength, and each with its neighbour, by ever smaller steps. */
  private Trial walk(Trial start, double firstStep) {
    Trial best = start;
    for (double step = firstStep; step >= FINEST / 2; step /= SHRINK) {
      for (int round = 0; round < ROUNDS; round++) {
        Trial before = best;
        for (int d = 0; d < start.at.length; d++) {
          best = move(best, d, step, 0);
          best =
              d > 0 && start.candidate.free.get(d) == start.candidate.free.get(d - 1)
                  ? move(move(best, d, step, step), d, step, -step)
                  : best;
        }
        if (best.cost > WORTH_A_ROUND * before.cost) {
          break;
        }
      }
    }
    return best;
  }

  private Trial move(Trial from, int d, double step, double neighbourStep) {
    for (int sign = -1; sign <= 1; sign += 2) {
      double[] at = from.at.clone();
      at[d] += sign * step;
      at[Math.max(0, d - 1)] += sign * neighbourStep;
      Trial moved = attempt(from.candidate, at);
      if (moved.cost < from.cost) {
        return moved;
      }
    }
    return from;
  }

  private static Trial better(Trial one, Trial other) {
    return other.cost < one.cost ? other : one;
  }

  private Trial attempt(Plan.Candidate candidate, double[] wanted) {
    // The ends of the scan are rounded inwards to 0.1 nm, but not for a rounding error.
    double lowest = Math.ceil(axis.get(0) * 10 - 1e-6) / 10;
    double highest = Math.floor(axis.get(axis.size() - 1) * 10 + 1e-6) / 10;
    double[] at =
        Vectors.of(
            wanted.length, d -> Math.max(lowest, Math.min(highest, Landmarks.tenth(wanted[d]))));
    for (int d = 1; d < at.length; d++) {
      // A very narrow plateau could not show whether it is flat; any zero crossing would pass for
      // one.
      Range ends = new Range(at[d], at[d - 1]);
      if (isSecondEnd(candidate, d)
          && (ends.width() < narrowest
              || axis.lastUpTo(ends.to()) <= axis.firstFrom(ends.from()))) {
        return new Trial(candidate, at, Double.POSITIVE_INFINITY);
      }
    }
    return new Trial(candidate, at, cost(settings(candidate, at), at.length > 0));
  }

  private double cost(Settings settings, boolean avoidsSaturation) {
    double cost = 0;
    try {
      for (Component analyte : analytes) {
        Steps steps = Steps.run(plan.method, standards, analyte, settings);
        boolean saturated =
            steps.concentration().model().weights().touches(standards.noise().saturated());

        boolean falls = steps.calibrationLine().filter(line -> line.line().slope() < 0).isPresent();
        cost +=
            new Prediction(steps).cost() * (falls ? FALLING : 1)
                + (saturated && avoidsSaturation ? SATURATED : 0);
      }
    } catch (InputException e) {
      firstRefusal = firstRefusal == null ? e : firstRefusal;
      return Double.POSITIVE_INFINITY;
    }
    return Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost;
  }

  private static Settings settings(Plan.Candidate candidate, double[] at) {
    Settings settings = candidate.settings;
    int d = 0;
    while (d < at.length) {
      Setting setting = candidate.free.get(d);
      int end = candidate.free.lastIndexOf(setting) + 1;
      double[] pinned = settings.numbers(setting);
      double[] values = Arrays.copyOf(pinned, pinned.length + end - d);
      System.arraycopy(at, d, values, pinned.length, end - d);
      for (int n = 1; n < values.length && setting != Setting.WAVELENGTHS; n += 2) {
        Arrays.sort(values, n - 1, n + 1);
      }
      settings = settings.with(setting, values);
      d = end;
    }
    return settings;
  }
}
