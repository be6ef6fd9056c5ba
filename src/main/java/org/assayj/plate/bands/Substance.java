package org.assayj.plate.bands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.assayj.stats.Vectors;

/** The spots of one substance, followed from lane to lane although the front curves. */
final class Substance {
  /** How far, in Rf, a whole lane may run ahead of or behind its neighbour. */
  private static final double MOST_SHIFT = 0.04;

  private static final double SLACK = 1.1;

  final List<Spot> spots = new ArrayList<>();
  private double expectedRf;

  private Substance(Spot first) {
    spots.add(first);
    expectedRf = first.rf;
  }

  /** Follows the spots outwards from the richest lane. Gives the substances in order of Rf. */
  static List<Substance> follow(List<List<Spot>> lanes) {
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
      substance.expectedRf = substance.spots.get(0).rf;
    }
    for (int lane = start - 1; lane >= 0; lane--) {
      extend(substances, lanes.get(lane));
    }
    substances.sort(Comparator.comparingDouble(Substance::rf));
    return substances;
  }

  private static void extend(List<Substance> substances, List<Spot> lane) {
    double shift = shift(substances, lane);
    List<Match> matches = new ArrayList<>();
    for (Substance substance : substances) {
      Spot model = substance.strongest();
      substance.expectedRf = shifted(substance.expectedRf, shift);
      for (Spot spot : lane) {
        double fit = fit(model, substance.expectedRf, spot);
        if (fit > 0) {
          matches.add(new Match(substance, spot, fit));
        }
      }
    }
    matches.sort(Comparator.comparingDouble(match -> -match.fit));
    Set<Substance> served = new HashSet<>();
    Set<Spot> placed = new HashSet<>();
    for (Match match : matches) {
      if (!placed.contains(match.spot) && served.add(match.substance)) {
        placed.add(match.spot);
        match.substance.spots.add(match.spot);
        match.substance.expectedRf += 0.7 * (match.spot.rf - match.substance.expectedRf);
      }
    }
    lane.stream().filter(s -> !placed.contains(s)).forEach(s -> substances.add(new Substance(s)));
  }

  /** The shift under which most of the lane falls into place; one spot alone moves it little. */
  private static double shift(List<Substance> substances, List<Spot> lane) {
    Spot[] models = substances.stream().map(Substance::strongest).toArray(Spot[]::new);
    double best = 0;
    double bestScore = 0;
    for (int step = -8; step <= 8; step++) {
      double shift = step * MOST_SHIFT / 8;
      double score = 0;
      double largest = 0;
      for (Spot spot : lane) {
        double fit = 0;
        for (int i = 0; i < models.length; i++) {
          fit = Math.max(fit, fit(models[i], shifted(substances.get(i).expectedRf, shift), spot));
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

  private static double fit(Spot model, double expectedRf, Spot spot) {
    double tolerance = Math.min(0.05, 0.015 + 0.02 * Math.abs(expectedRf) + 0.25 * model.rfWidth);
    double miss = (spot.rf - expectedRf) / tolerance;
    if (Math.abs(miss) >= 1) {
      return 0;
    }
    // Strong spots come first, so that a speck nearer by cannot take a band's place.
    return (1 - miss * miss)
        * (0.2 + Math.pow(model.likeness(spot), 2))
        * Math.log1p(Math.min(model.strength, spot.strength) / 5);
  }

  Spot strongest() {
    Spot strongest = spots.get(0);
    for (Spot spot : spots) {
      strongest = spot.strength > strongest.strength ? spot : strongest;
    }
    return strongest;
  }

  /** The peaks that were found, and not set by hand, the strongest first. */
  private List<Peak> peaks() {
    return spots.stream()
        .flatMap(spot -> spot.peaks.stream().filter(peak -> peak.channel == spot.channel))
        .filter(peak -> !peak.spot.isManual())
        .sorted(Comparator.comparingDouble(peak -> -peak.spot.strength))
        .collect(Collectors.toList());
  }

  /**
   * Gives all peaks the reach of the strong ones, so that each loses the same share of its tail.
   */
  void shareReach() {
    List<Peak> own = peaks();
    if (!own.isEmpty()) {
      List<Peak> strong = own.subList(0, (own.size() + 1) / 2);
      double behind = median(strong, peak -> peak.reachBehind);
      double ahead = median(strong, peak -> peak.reachAhead);
      for (Peak peak : own) {
        peak.reachBehind = behind;
        peak.reachAhead = ahead;
      }
    }
  }

  /**
   * A spot is no broader than the stronger spots of its substance. Holding it to their limits keeps
   * out a wave in the layer, or a neighbour too faint to have been found in this lane.
   */
  void holdWeakSpots(double rfStep) {
    List<Peak> own = peaks();
    List<Peak> strong = own.subList(0, (own.size() + 1) / 2);
    for (Peak peak : own.subList(strong.size(), own.size())) {
      peak.spot.mostBehind = SLACK * rfStep * median(strong, p -> p.top - p.from);
      peak.spot.mostAhead = SLACK * rfStep * median(strong, p -> p.to - p.top);
      peak.spot.crowdedBehind = median(strong, p -> p.joinedBehind ? 1 : 0) >= 0.5;
      peak.spot.crowdedAhead = median(strong, p -> p.joinedAhead ? 1 : 0) >= 0.5;
    }
  }

  private static double median(List<Peak> peaks, ToDoubleFunction<Peak> measure) {
    return Vectors.median(peaks.stream().mapToDouble(measure).toArray());
  }

  double rf() {
    return Vectors.median(spots.stream().mapToDouble(spot -> spot.rf).toArray());
  }

  double strength() {
    return spots.stream().mapToDouble(spot -> spot.strength).sum();
  }

  /** The channel with the best signal over noise in all lanes; one that clips counts for little. */
  Channel bestChannel(List<Channel> channels) {
    return channels.stream().max(Comparator.comparingDouble(this::merit)).orElse(Channel.GREY);
  }

  private double merit(Channel channel) {
    double merit = 0;
    boolean clipped = false;
    for (Spot spot : spots) {
      Crest crest = spot.crests.get(channel);
      if (crest != null) {
        merit += Math.sqrt(crest.strength);
        clipped |= crest.clipped;
      }
    }
    // The mix wins a tie: compression errs in colour over whole blocks, which noise does not show.
    return (clipped ? 0.5 : 1) * (channel == Channel.GREY ? 1.02 : 1) * merit;
  }

  private static final class Match {
    final Substance substance;
    final Spot spot;
    final double fit;

    Match(Substance substance, Spot spot, double fit) {
      this.substance = substance;
      this.spot = spot;
      this.fit = fit;
    }
  }
}
