package org.assayj.plate.bands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.assayj.Lists;
import org.assayj.plate.grid.K;
import org.assayj.plate.grid.Profiles;

/**
 * Finds the tops and shoulders of one lane in all its channels. Two are separate peaks only where
 * the trace sags between them, so one spot is one peak whatever the channels say.
 */
final class PeakFinder {
  /** A peak begins to claim its area at this share of what makes it a band. */
  static final double DAWNING = 0.5;

  /**
   * Between two peaks the trace sags by this share of the lower one; less is a spot's own
   * unevenness.
   */
  private static final double SAG = 0.05;

  /** A peak on another's flank bends the trace by this share of its height there. */
  private static final double SHOULDER = 0.06;

  /** Shoulders are looked for under a smoothing of this share of the peak's width. */
  private static final double SHOULDER_SMOOTHING = 1 / 6.0;

  /** A peak of the same width bends the trace by this share of its height under that smoothing. */
  private static final double BEND_OF_HEIGHT = 0.15;

  /**
   * What is this strong on both sides of its lane, beyond what leaks there, runs across the plate.
   */
  private static final double CROSSING = 0.5;

  private final int index;
  private final Densitogram lane;
  private final List<LaneSignal> signals;
  private final double least;

  /** A top or shoulder in one channel. */
  private final class Rise {
    final LaneSignal signal;
    final Peak peak;
    final double height;
    final boolean isShoulder;

    Rise(LaneSignal signal, double top, double width, double height, boolean isShoulder) {
      this.signal = signal;
      this.height = height;
      this.isShoulder = isShoulder;
      peak =
          new Peak(
              index, lane, signal.channel, top, width, height / signal.noise.withRipple(width));
    }
  }

  /** Takes the least strength of a peak that matters. */
  PeakFinder(int index, Densitogram lane, List<LaneSignal> signals, double least) {
    this.index = index;
    this.lane = lane;
    this.signals = signals;
    this.least = least;
  }

  /** In order of Rf. */
  List<Peak> find() {
    List<Rise> rises = new ArrayList<>();
    for (LaneSignal signal : signals) {
      List<Rise> tops = tops(signal);
      rises.addAll(tops);
      Lists.filter(tops, top -> top.peak.strength > least / SHOULDER / 2)
          .forEach(top -> addShoulders(top, rises));
    }
    // The mix blurs neighbours of different colours into one, so it comes after the colours.
    rises.sort(
        Comparator.comparing((Rise rise) -> rise.isShoulder)
            .thenComparingDouble(
                rise ->
                    -rise.signal.levels(rise.height)
                        * (rise.signal.channel == Channel.GREY ? 0.5 : 1)));
    List<Rise> kept = new ArrayList<>();
    for (Rise rise : rises) {
      Rise rival = null;
      for (Rise other : kept) {
        double apart = 1 - other.peak.presence * (1 - separateness(rise, other));
        rival = apart < 1 && apart < rise.peak.presence ? other : rival;
        rise.peak.presence = Math.min(rise.peak.presence, apart);
      }
      if (rise.peak.presence > 0) {
        kept.add(rise);
      } else if (rival != null && !rise.isShoulder) {
        rival.peak.strength = Math.max(rival.peak.strength, rise.peak.strength);
      }
    }
    kept.forEach(this::describe);
    return kept.stream()
        .map(rise -> rise.peak)
        .sorted(Comparator.comparingDouble(peak -> peak.top))
        .collect(Collectors.toList());
  }

  private List<Rise> tops(LaneSignal signal) {
    List<Rise> tops = new ArrayList<>();
    double[] smooth = signal.smooth;
    for (int i = 1; i < signal.last; i++) {
      double height = prominence(smooth, i);
      if (height > least * signal.noise.withRipple(0)) {
        double[] flanks = flanks(smooth, i, height / 2);
        double[] crown = flanks(smooth, i, height / 5);
        Rise top =
            new Rise(signal, (crown[0] + crown[1]) / 2, flanks[1] - flanks[0], height, false);
        if (top.peak.strength > least && top.peak.width < LaneSignal.BROADEST * smooth.length) {
          tops.add(top);
        }
      }
    }
    return tops;
  }

  /** A shoulder has no top of its own, but bends the flank that it sits on. */
  private void addShoulders(Rise parent, List<Rise> rises) {
    LaneSignal signal = parent.signal;
    double width = parent.peak.width;
    double scale = Math.max(Math.max(1, signal.sigma), SHOULDER_SMOOTHING * width);
    int from = (int) Math.max(0, parent.peak.top - 2 * width - 6 * scale);
    int to = (int) Math.min(signal.last, parent.peak.top + 2 * width + 6 * scale);
    double[] part = Arrays.copyOfRange(signal.trace.plain, from, to + 1);
    double[] bend = Profiles.minus(Profiles.smooth(part, scale), Profiles.smooth(part, 2 * scale));
    for (int i = 1; i < bend.length - 1; i++) {
      if (bend[i] > 0
          && bend[i] > bend[i - 1]
          && bend[i] >= bend[i + 1]
          && Math.abs(from + i - parent.peak.top) < 2 * width) {
        double top = from + i + Profiles.vertex(bend[i - 1], bend[i], bend[i + 1]);
        Rise shoulder =
            new Rise(
                signal, top, width, Math.min(K.v("shz", 2) * bend[i], signal.height(top)), true);
        shoulder.peak.presence =
            Profiles.ramp(
                bend[i]
                    / Math.max(signal.height(top), K.v("shp", 0.2) * parent.height)
                    / K.v("sh", SHOULDER),
                DAWNING,
                1);
        if (shoulder.peak.strength > least) {
          rises.add(shoulder);
        }
      }
    }
  }

  /** From 0 to 1, by the channel in which the trace sags most between the two. */
  private double separateness(Rise one, Rise other) {
    double from = Math.min(one.peak.top, other.peak.top);
    double to = Math.max(one.peak.top, other.peak.top);
    double sag = 0;
    for (LaneSignal signal : signals) {
      sag =
          Math.max(
              sag,
              signal.levels(signal.sag(from, to) - K.v("sagn", 1) * signal.noise.withRipple(0)));
    }
    double lower = Math.min(height(from), height(to));
    return sag > 0 ? Profiles.ramp(sag / (K.v("sag", SAG) * lower), DAWNING, 1) : 0;
  }

  private double height(double place) {
    double height = 0;
    for (LaneSignal signal : signals) {
      height = Math.max(height, signal.levels(signal.height(place)));
    }
    return height;
  }

  private void describe(Rise rise) {
    Peak peak = rise.peak;
    for (LaneSignal signal : signals) {
      peak.colour.put(
          signal.channel,
          Math.max(0, signal.levels(LaneSignal.bend(signal.smooth, peak.top, peak.width))));
    }
    double own = LaneSignal.bend(rise.signal.trace.plain, peak.top, peak.width);
    double beside =
        rise.signal.trace.beside.stream()
            .mapToDouble(gap -> LaneSignal.bend(gap, peak.top, peak.width))
            .min()
            .orElse(0);
    peak.isMark =
        beside > 0 && beside > (K.v("cross", CROSSING) + K.v("leak", 1) * lane.leak) * own;
  }

  private static double[] flanks(double[] values, int top, double drop) {
    return new double[] {
      Profiles.fallsTo(values, values[top] - drop, top, 0),
      Profiles.fallsTo(values, values[top] - drop, top, values.length - 1)
    };
  }

  /** The rise above the higher of the valleys on either side; zero where there is no top. */
  private static double prominence(double[] values, int i) {
    return values[i] > values[i - 1] && values[i] >= values[i + 1]
        ? values[i] - Math.max(foot(values, i, -1), foot(values, i, 1))
        : 0;
  }

  /** The lowest value on one side before the trace rises above the top. */
  private static double foot(double[] values, int top, int step) {
    double lowest = values[top];
    double reach = LaneSignal.BROADEST * values.length;
    for (int i = top + step; i >= 0 && i < values.length && Math.abs(i - top) <= reach; i += step) {
      // Of two equal tops, the first is the peak.
      if (values[i] > values[top] || (step < 0 && values[i] == values[top])) {
        break;
      }
      lowest = Math.min(lowest, values[i]);
    }
    return lowest;
  }
}
