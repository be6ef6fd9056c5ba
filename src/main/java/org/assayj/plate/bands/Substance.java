package org.assayj.plate.bands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.assayj.Lists;
import org.assayj.plate.grid.K;
import org.assayj.plate.grid.Profiles;
import org.assayj.stats.Vectors;

/** The peaks of one substance, followed from lane to lane although the front curves. */
final class Substance {
  /** How far, in Rf, a whole lane may run ahead of or behind its neighbour. */
  private static final double MOST_SHIFT = 0.04;

  final List<Peak> peaks = new ArrayList<>();
  private double expectedRf;

  private Substance(Peak first) {
    peaks.add(first);
    expectedRf = first.rf;
  }

  /** Follows the peaks outwards from the richest lane. Gives the substances in order of Rf. */
  static List<Substance> follow(List<List<Peak>> lanes) {
    double[] richness = new double[lanes.size()];
    for (int i = 0; i < richness.length; i++) {
      richness[i] = lanes.get(i).stream().mapToDouble(s -> Math.log1p(s.strength)).sum();
    }
    int start = Profiles.highest(richness, 0, richness.length - 1);
    List<Substance> substances = new ArrayList<>();
    for (int lane = start; lane < lanes.size(); lane++) {
      extend(substances, lanes.get(lane));
    }
    for (Substance substance : substances) {
      substance.expectedRf = substance.peaks.get(0).rf;
    }
    for (int lane = start - 1; lane >= 0; lane--) {
      extend(substances, lanes.get(lane));
    }
    substances.sort(Comparator.comparingDouble(Substance::rf));
    return substances;
  }

  private static void extend(List<Substance> substances, List<Peak> lane) {
    double shift = shift(substances, lane);
    List<Match> matches = new ArrayList<>();
    for (Substance substance : substances) {
      Peak model = substance.strongest();
      substance.expectedRf = shifted(substance.expectedRf, shift);
      for (Peak peak : lane) {
        double fit = fit(model, substance.expectedRf, peak);
        if (fit > 0) {
          matches.add(new Match(substance, peak, fit));
        }
      }
    }
    matches.sort(Comparator.comparingDouble(match -> -match.fit));
    Set<Substance> served = new HashSet<>();
    Set<Peak> placed = new HashSet<>();
    for (Match match : matches) {
      if (!placed.contains(match.peak) && served.add(match.substance)) {
        placed.add(match.peak);
        match.substance.peaks.add(match.peak);
        match.substance.expectedRf += 0.7 * (match.peak.rf - match.substance.expectedRf);
      }
    }
    lane.stream().filter(s -> !placed.contains(s)).forEach(s -> substances.add(new Substance(s)));
  }

  /** The shift under which most of the lane falls into place; one peak alone moves it little. */
  private static double shift(List<Substance> substances, List<Peak> lane) {
    Peak[] models = substances.stream().map(Substance::strongest).toArray(Peak[]::new);
    double best = 0;
    double bestScore = 0;
    for (int step = -8; step <= 8; step++) {
      double shift = step * MOST_SHIFT / 8;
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
      score -= 1.5 * largest * Math.abs(shift) / MOST_SHIFT;
      if (score > bestScore) {
        best = shift;
        bestScore = score;
      }
    }
    return best;
  }

  /** All lanes start from one line, so a shift grows over the first part of the run. */
  private static double shifted(double rf, double shift) {
    return rf + shift * Math.max(0, Math.min(1, rf / 0.5));
  }

  private static double fit(Peak model, double expectedRf, Peak peak) {
    double tolerance = Math.min(K.v("mt",0.05), 0.015 + 0.02 * Math.abs(expectedRf) + K.v("tw",0.25) * model.rfWidth);
    double miss = (peak.rf - expectedRf) / tolerance;
    if (Math.abs(miss) >= 1) {
      return 0;
    }
    // Strong peaks come first, so that a speck nearer by cannot take a band's place.
    return (1 - miss * miss)
        * (0.2 + Math.pow(model.likeness(peak), 2))
        * Math.log1p(Math.min(model.strength, peak.strength) / 5) * Math.pow(Math.min(1, model.levels / peak.levels), K.v("sz",1));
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
      double total = Math.pow(peak.strength / K.v("own",300), 2) * peak.strength;
      Vectors.addTo(shared[i], total, peak.spread);
      for (Peak other : found) {
        // A much stronger band may be overloaded, and says no more than one as strong.
        double weight = Math.min(K.v("shcap", 2) * peak.strength, other.strength);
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
                channel -> merit(channel, lanes) * (channel == common ? K.v("far",1.2) : 1)))
        .orElse(common);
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
      merit += peak.in(channel) * (1 - K.v("clip", 0.6) * Profiles.ramp(clipped, 0, 0.1));
    }
    return merit * (channel == Channel.GREY ? K.v("gm",1) : 1);
  }

  private static final class Match {
    final Substance substance;
    final Peak peak;
    final double fit;

    Match(Substance substance, Peak peak, double fit) {
      this.substance = substance;
      this.peak = peak;
      this.fit = fit;
    }
  }
}
