package org.assayj.plate.bands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.assayj.Lists;
import org.assayj.plate.grid.Profiles;

/**
 * Finds the tops and shoulders of one lane in all its channels. Two are separate peaks only where
 * the trace sags between them, so one spot is one peak whatever the channels say.
 */
final class PeakFinder {
  /** A peak begins to claim its area at this share of what makes it a band. */
  static final double CLAIM_BEGINS = 0.5;

  /**
   * Between two peaks the trace sags by this share of the lower one; less is a spot's own
   * unevenness.
   */
  private static final double SAG = 0.05;

  /** A peak on another's flank bends the trace by this share of its height there. */
  private static final double SHOULDER = 0.035;

  /** Spots in a photo have flat tops and rims, whose corners bend it as well. */
  private static final double SHOULDER_IN_PHOTO = 0.07;

  /** Shoulders are looked for under a smoothing of this share of the peak's width. */
  private static final double SHOULDER_SMOOTHING = 1 / 6.0;

  /** Tops in two colours are two peaks if they lie this far apart, in widths at half height. */
  private static final double COLOURS_APART = 0.55;

  /** They begin to count as two at this share of that distance. */
  private static final double NEARLY_APART = 0.7;

  /**
   * A peak's place is the middle of this upper share of it, which holds on a flat or pitted top.
   */
  private static final double CROWN = 0.2;

  /**
   * A peak beside a higher one rises little above their valley. Its width is measured as if it were
   * up to so many times as high as that rise.
   */
  private static final double HEIGHT_OVER_RISE = 3;

  /** A shoulder is at least so many times as high as its bend. */
  private static final double HEIGHT_OF_BEND = 2;

  /** Below this share of a peak's height, a bend is judged as at that height. */
  private static final double LOWEST_FLANK = 0.2;

  /**
   * Grey blurs neighbours of different colours into one, so its tops are ranked at this share of
   * their height.
   */
  private static final double GREY_RANK = 0.5;

  /**
   * JPEG makes false peaks in the other colours beside a strong band. They have up to this share of
   * its height.
   */
  private static final double RINGING = 0.12;

  /** They lie within so many of the band's widths. */
  private static final double RINGING_WIDTHS = 2;

  /** Shoulders are looked for within so many of a peak's widths from its top. */
  private static final int SHOULDER_WIDTHS = 2;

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
      peak.levels = signal.levels(Math.max(height, signal.height(top)));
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
      Lists.filter(tops, top -> top.peak.strength > least / SHOULDER_IN_PHOTO / HEIGHT_OF_BEND)
          .forEach(top -> addShoulders(top, rises));
    }

    rises.sort(
        Comparator.comparing((Rise rise) -> rise.isShoulder)
            .thenComparingDouble(
                rise ->
                    -rise.signal.levels(rise.height)
                        * (rise.signal.channel == Channel.GREY ? GREY_RANK : 1)));
    List<Rise> kept = new ArrayList<>();
    for (Rise rise : rises) {
      Peak same = null;
      for (Rise other : kept) {
        double apart = separateness(rise, other);
        if (apart == 0
            && (same == null
                || Math.abs(other.peak.top - rise.peak.top) < Math.abs(same.top - rise.peak.top))) {
          if (same != null) {
            rise.peak.presence = 0;
          }
          same = other.peak;
        } else {
          rise.peak.presence = Math.min(rise.peak.presence, 1 - other.peak.presence * (1 - apart));
        }
      }
      if (same != null) {
        same.presence = Math.max(same.presence, rise.peak.presence);
        same.strength = Math.max(same.strength, rise.peak.strength);
      } else if (rise.peak.presence > 0) {
        kept.add(rise);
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
    for (int i = 1; i < signal.last; i++) {
      double rise = prominence(signal.smooth, i);
      if (rise > least * signal.noise.withRipple(0)) {
        double height = Math.max(rise, Math.min(signal.height(i), HEIGHT_OVER_RISE * rise));
        double crown = CROWN * rise;
        double top = i + (reach(signal, i, 1, crown) - reach(signal, i, -1, crown)) / 2;
        double width = reach(signal, i, 1, height / 2) + reach(signal, i, -1, height / 2);
        Rise found = new Rise(signal, top, width, rise, false);
        if (found.peak.strength > least && width < LaneSignal.BROADEST * signal.last) {
          tops.add(found);
        }
      }
    }
    return tops;
  }

  /** How far from a top the trace stays within a drop of it, without climbing another peak. */
  private static double reach(LaneSignal signal, int top, int step, double drop) {
    double[] values = signal.smooth;
    double level = values[top] - drop;
    double sag = SAG * signal.height(top) + signal.noise.withRipple(0);
    double lowest = values[top];
    double own = 1;
    double reach = 0;
    for (int i = top + step; i >= 0 && i <= signal.last && own > 0; i += step) {
      if (values[i] <= level) {
        return reach + own * (values[i - step] - level) / (values[i - step] - values[i]);
      }
      lowest = Math.min(lowest, values[i]);
      own = Math.min(own, 1 - Profiles.ramp((values[i] - lowest) / sag, 0, 1));
      reach += own;
    }
    return reach;
  }

  /** A shoulder has no top of its own, but bends the flank that it sits on. */
  private void addShoulders(Rise parent, List<Rise> rises) {
    LaneSignal signal = parent.signal;
    double width = parent.peak.width;
    double scale = Math.max(Math.max(1, signal.sigma), SHOULDER_SMOOTHING * width);
    // The broader smoothing, of twice the scale, reads three of its standard deviations further.
    double room = SHOULDER_WIDTHS * width + 3 * 2 * scale;
    int from = (int) Math.max(0, parent.peak.top - room);
    int to = (int) Math.min(signal.last, parent.peak.top + room);
    double[] part = Arrays.copyOfRange(signal.trace.plain, from, to + 1);
    double[] bend = Profiles.minus(Profiles.smooth(part, scale), Profiles.smooth(part, 2 * scale));
    for (int i = 1; i < bend.length - 1; i++) {
      if (bend[i] > 0
          && bend[i] > bend[i - 1]
          && bend[i] >= bend[i + 1]
          && Math.abs(from + i - parent.peak.top) < SHOULDER_WIDTHS * width) {
        double top = from + i + Profiles.vertex(bend[i - 1], bend[i], bend[i + 1]);
        Rise shoulder =
            new Rise(
                signal, top, width, Math.min(HEIGHT_OF_BEND * bend[i], signal.height(top)), true);
        shoulder.peak.presence =
            Profiles.ramp(
                bend[i]
                    / Math.max(signal.height(top), LOWEST_FLANK * parent.height)
                    / (lane.isFromPicture() ? SHOULDER_IN_PHOTO : SHOULDER),
                CLAIM_BEGINS,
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
      sag = Math.max(sag, signal.levels(signal.sag(from, to) - signal.noise.withRipple(0)));
    }

    double lower = Math.min(height(from), height(to));
    double bySag = sag > 0 ? Profiles.ramp(sag / (SAG * lower), CLAIM_BEGINS, 1) : 0;
    boolean twoColours = one.signal != other.signal && !one.isShoulder && !other.isShoulder;
    double widths = 2 * (to - from) / (one.peak.width + other.peak.width);
    // A faint top in another colour, close beside a strong band, may be the ringing of JPEG.
    double own =
        one.signal != other.signal && to - from < RINGING_WIDTHS * other.peak.width
            ? Profiles.ramp(
                one.signal.levels(one.height) / other.peak.levels / RINGING, CLAIM_BEGINS, 1)
            : 1;
    // Any sag keeps the result above zero, since zero would merge the two.
    return Math.max(
        Double.MIN_NORMAL * bySag,
        own
            * (twoColours
                ? Math.max(bySag, Profiles.ramp(widths / COLOURS_APART, NEARLY_APART, 1))
                : bySag));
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
          Math.max(0, signal.levels(LaneSignal.bend(signal.trace.plain, peak.top, peak.width))));
    }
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
