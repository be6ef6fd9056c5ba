package org.assayj.plate.bands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.assayj.Lists;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/** The peaks of one substance, followed from lane to lane although the front curves. */
final class SubstancePeaks {
  /** How far, in Rf, a whole lane may run ahead of or behind its neighbour. */
  private static final double MOST_SHIFT = 0.04;

  /**
   * A peak without a neighbour shows its form best, and counts so many times as much for the
   * substance's form.
   */
  private static final double ALONE_WEIGHT = 20;

  /** This share of a substance's peaks outvotes the rest. */
  private static final double MAJORITY = 0.6;

  /** A band on a line is at least so many times as high as the line. */
  private static final double OVER_MARKS = 2;

  /**
   * A faint peak is kept if its substance has a peak of so many times the threshold in another
   * lane.
   */
  private static final double PLAIN_PEAK = 2;

  /** It must also have this share of that peak's width, which noise has not. */
  private static final double NARROWEST_FAINT = 0.3;

  /**
   * In Rf: how far a band may lie from its place in the lane before. Long runs and broad bands
   * stray further.
   */
  private static final double WINDOW = 0.015;

  private static final double WINDOW_PER_RF = 0.02;

  private static final double WINDOW_PER_WIDTH = 0.25;

  private static final double WIDEST_WINDOW = 0.05;

  /**
   * The expected Rf follows each lane by this share, so that one stray band does not lead it off.
   */
  private static final double FOLLOWED = 0.7;

  /**
   * The largest shift of a lane costs so many times its best match, so that one peak alone cannot
   * bring it about.
   */
  private static final double SHIFT_COST = 1.5;

  /** So many shifts are tried each way. */
  private static final int SHIFTS = 8;

  /** The Rf at which a lane has gained all its shift. */
  private static final double FULL_SHIFT = 0.5;

  /** Colour fades with the amount, so a peak of another colour keeps this much of a match. */
  private static final double OTHER_COLOUR = 0.2;

  /** In standard deviations: below this strength a peak says little of a match. */
  private static final double FAINT_MATCH = 5;

  /**
   * In standard deviations: at this strength a peak's own spread counts twice in the mean of its
   * substance, and above it ever more.
   */
  private static final double SELF_RELIANT = 300;

  /** Another lane counts at most so many times as much as the peak's own. */
  private static final double MOST_WEIGHT = 2;

  /** A substance leaves the plate's channel for one in which it is so many times as high. */
  private static final double BETTER_CHANNEL = 1.2;

  /** A channel loses this share of its merit when that share of a band is clipped in it. */
  private static final double CLIPPED_LOSS = 0.6;

  private static final double BADLY_CLIPPED = 0.1;

  /**
   * Grey has finer steps than the colours, but tells neighbours apart less well, so it has this
   * share of their merit.
   */
  private static final double GREY_MERIT = 0.7;

  /** A substance that the lane before lacks keeps this share of its claim to a peak. */
  private static final double AFTER_GAP = 0.5;

  /**
   * In standard deviations: from this strength on, a peak's colour is its own and not the noise's.
   */
  private static final double SURE_COLOUR = 15;

  final List<Peak> peaks = new ArrayList<>();
  private double expectedRf;

  private SubstancePeaks(Peak first) {
    peaks.add(first);
    expectedRf = first.rf;
  }

  /** Follows the peaks outwards from the richest lane. Gives the substances in order of Rf. */
  static List<SubstancePeaks> follow(List<List<Peak>> lanes) {
    double[] richness = new double[lanes.size()];
    for (int i = 0; i < richness.length; i++) {
      richness[i] = lanes.get(i).stream().mapToDouble(s -> Math.log1p(s.strength)).sum();
    }
    int start = Profiles.highest(richness, 0, richness.length - 1);
    List<SubstancePeaks> substances = new ArrayList<>();
    for (int lane = start; lane < lanes.size(); lane++) {
      extend(substances, lanes.get(lane));
    }
    for (SubstancePeaks substance : substances) {
      substance.expectedRf = substance.peaks.get(0).rf;
    }
    for (int lane = start - 1; lane >= 0; lane--) {
      extend(substances, lanes.get(lane));
    }
    substances.sort(Comparator.comparingDouble(SubstancePeaks::rf));
    return substances;
  }

  private static void extend(List<SubstancePeaks> substances, List<Peak> lane) {
    double shift = shift(substances, lane);
    List<Match> matches = new ArrayList<>();
    for (SubstancePeaks substance : substances) {
      Peak model = substance.strongest();
      substance.expectedRf = shifted(substance.expectedRf, shift);
      for (Peak peak : lane) {
        double fit = fit(model, substance.expectedRf, peak);
        if (fit > 0) {
          matches.add(new Match(substance, peak, substance.isBeside(peak) ? fit : AFTER_GAP * fit));
        }
      }
    }
    matches.sort(Comparator.comparingDouble(match -> -match.fit));
    Set<SubstancePeaks> served = new HashSet<>();
    Set<Peak> placed = new HashSet<>();
    for (Match match : matches) {
      if (!placed.contains(match.peak) && served.add(match.substance)) {
        placed.add(match.peak);
        match.substance.peaks.add(match.peak);
        match.substance.expectedRf += FOLLOWED * (match.peak.rf - match.substance.expectedRf);
      }
    }
    lane.stream()
        .filter(s -> !placed.contains(s))
        .forEach(s -> substances.add(new SubstancePeaks(s)));
  }

  /** The shift under which most of the lane falls into place; one peak alone moves it little. */
  private static double shift(List<SubstancePeaks> substances, List<Peak> lane) {
    Peak[] models = substances.stream().map(SubstancePeaks::strongest).toArray(Peak[]::new);
    double best = 0;
    double bestScore = 0;
    for (int step = -SHIFTS; step <= SHIFTS; step++) {
      double shift = step * MOST_SHIFT / SHIFTS;
      double score = 0;
      double largest = 0;
      for (Peak peak : lane) {
        double fit = 0;
        for (int i = 0; i < models.length; i++) {
          fit = Math.max(fit, fit(models[i], shifted(substances.get(i).expectedRf, shift), peak));
        }
        score += fit;
        largest = Math.max(largest, fit);
      }
      score -= SHIFT_COST * largest * Math.abs(shift) / MOST_SHIFT;
      if (score > bestScore) {
        best = shift;
        bestScore = score;
      }
    }
    return best;
  }

  /** All lanes start from one line, so a shift grows over the first part of the run. */
  private static double shifted(double rf, double shift) {
    return rf + shift * Math.max(0, Math.min(1, rf / FULL_SHIFT));
  }

  private static double fit(Peak model, double expectedRf, Peak peak) {
    double tolerance =
        Math.min(
            WIDEST_WINDOW,
            WINDOW + WINDOW_PER_RF * Math.abs(expectedRf) + WINDOW_PER_WIDTH * model.rfWidth);
    double miss = (peak.rf - expectedRf) / tolerance;
    if (Math.abs(miss) >= 1) {
      return 0;
    }
    // Strong peaks come first, so that a speck nearer by cannot take a band's place.
    return (1 - miss * miss)
        * (OTHER_COLOUR + Math.pow(model.likeness(peak), 2))
        * Math.log1p(Math.min(model.strength, peak.strength) / FAINT_MATCH)
        * Math.min(1, model.strength / peak.strength);
  }

  Peak strongest() {
    Peak strongest = peaks.get(0);
    for (Peak peak : peaks) {
      strongest = peak.strength > strongest.strength ? peak : strongest;
    }
    return strongest;
  }

  /**
   * Draws each peak's spreads towards those of the substance's other lanes, the further the fainter
   * it is. That keeps a wave in the layer out of a faint band, and treats replicates alike.
   */
  void shareSpreads() {
    List<Peak> found = Lists.filter(peaks, peak -> !peak.isManual());
    double[][] shared = new double[found.size()][2];
    for (int i = 0; i < found.size(); i++) {
      Peak peak = found.get(i);
      double total = Math.pow(peak.strength / SELF_RELIANT, 2) * peak.strength;
      Vectors.addTo(shared[i], total, peak.spread);
      for (Peak other : found) {
        // A much stronger band may be overloaded and too broad, so its weight is capped.
        double weight = Math.min(MOST_WEIGHT * peak.strength, other.strength);
        Vectors.addTo(shared[i], weight, other.spread);
        total += weight;
      }
      shared[i] = Vectors.times(shared[i], 1 / total);
    }
    for (int i = 0; i < found.size(); i++) {
      System.arraycopy(shared[i], 0, found.get(i).spread, 0, 2);
    }
  }

  double rf() {
    return Vectors.median(peaks.stream().mapToDouble(peak -> peak.rf).toArray());
  }

  double strength() {
    return peaks.stream().mapToDouble(peak -> peak.strength).sum();
  }

  /** The plate's own channel, unless the substance shows far better in another. */
  Channel bestChannel(Channel common, List<LanePeaks> lanes) {
    return peaks.get(0).colour.keySet().stream()
        .max(
            Comparator.comparingDouble(
                channel -> merit(channel, lanes) * (channel == common ? BETTER_CHANNEL : 1)))
        .orElse(common);
  }

  /** Its size in the channel in which it shows best. */
  double bestMerit(List<LanePeaks> lanes) {
    return peaks.get(0).colour.keySet().stream()
        .mapToDouble(any -> merit(any, lanes))
        .max()
        .orElse(0);
  }

  /** The size of its peaks in a channel; those that are clipped there count for less. */
  double merit(Channel channel, List<LanePeaks> lanes) {
    double merit = 0;
    for (Peak peak : peaks) {
      double clipped =
          Profiles.mean(
              lanes.get(peak.lane).signal(channel).trace.clipped,
              (int) (peak.top - peak.width),
              (int) (peak.top + peak.width));
      merit += peak.in(channel) * (1 - CLIPPED_LOSS * Profiles.ramp(clipped, 0, BADLY_CLIPPED));
    }
    return merit * (channel == Channel.GREY ? GREY_MERIT : 1);
  }

  private static final class Match {
    final SubstancePeaks substance;
    final Peak peak;
    final double fit;

    Match(SubstancePeaks substance, Peak peak, double fit) {
      this.substance = substance;
      this.peak = peak;
      this.fit = fit;
    }
  }

  /** Gives all its peaks one form, mostly that of the strong ones that stand alone. */
  void shareForm() {
    double[] form = new double[2];
    double total = 0;
    for (Peak peak : Lists.filter(peaks, one -> one.form.length > 0)) {
      double weight = peak.strength * (peak.isAlone ? ALONE_WEIGHT : 1);
      Vectors.addTo(form, weight, peak.form);
      total += weight;
    }
    for (Peak peak : peaks) {
      peak.form = total > 0 ? Vectors.times(form, 1 / total) : peak.form;
    }
  }

  /**
   * Lets its peaks agree on whether they are bands or marks, where most are the one. A peak that is
   * far higher than the marks in its row is a band that lies on them.
   */
  void vote() {
    List<Peak> marks = Lists.filter(peaks, peak -> peak.isMark);
    double share = (double) marks.size() / peaks.size();
    if (share <= 1 - MAJORITY) {
      marks.forEach(peak -> peak.isMark = false);
    } else if (share >= MAJORITY) {
      double usual = Vectors.median(marks.stream().mapToDouble(peak -> peak.levels).toArray());
      peaks.forEach(peak -> peak.isMark |= !peak.isManual() && peak.levels < OVER_MARKS * usual);
    }
    peaks.removeIf(peak -> peak.isMark);
  }

  /** A faint peak stays only as the like of a plain one in another lane. */
  void dropFaint(double threshold) {
    if (!peaks.isEmpty()) {
      Peak model = strongest();
      peaks.removeIf(
          peak ->
              !peak.isManual()
                  && peak.strength < threshold
                  && !(model.strength >= PLAIN_PEAK * threshold
                      && peak.width > NARROWEST_FAINT * model.width));
    }
  }

  private boolean isBeside(Peak peak) {
    return peaks.stream().anyMatch(own -> Math.abs(own.lane - peak.lane) == 1);
  }

  /** Plain peaks that do not show in its channel are another substance at the same Rf. */
  Optional<SubstancePeaks> splitOffUnseenIn(Channel channel, List<LanePeaks> lanes) {
    List<Peak> unseen =
        Lists.filter(
            peaks,
            peak ->
                !peak.isManual()
                    && peak.strength > SURE_COLOUR
                    && peak.isUnseenIn(lanes.get(peak.lane).signal(channel)));
    if (unseen.isEmpty() || unseen.size() == peaks.size()) {
      return Optional.empty();
    }
    peaks.removeAll(unseen);
    SubstancePeaks other = new SubstancePeaks(unseen.get(0));
    other.peaks.addAll(unseen.subList(1, unseen.size()));
    return Optional.of(other);
  }
}
