package org.assayj.plate;

import java.util.ArrayList;
import java.util.List;
import org.assayj.plate.Dice.Range;

/** What was applied to a simulated plate, and the zones that it ran into. Lengths are in mm. */
final class VariedSpots {
  /**
   * A zone is a bell along its lane, with one spread ahead of its peak and another behind. Across
   * the lane it is flat over the length of the band, and falls off as a bell on either side. A
   * steepness above 1 flattens the top and sharpens the rim, and keeps the width at half height.
   */
  record Spot(
      int lane,
      int substance,
      double rf,
      double amount,
      double peak,
      double[] effect,
      double ahead,
      double behind,
      double aside,
      double flat,
      double steepness) {
    double thickness() {
      return HALF_HEIGHT * (ahead + behind);
    }

    double signal(double right, double down) {
      double along = down / (down < 0 ? ahead : behind);
      double across = Math.max(0, Math.abs(right) - flat / 2) / aside;
      double away = (along * along + across * across) / (HALF_HEIGHT * HALF_HEIGHT);
      return peak * Math.exp(-Math.log(2) * Math.pow(away, steepness));
    }
  }

  private record Substance(
      double rf, double peak, double[] effect, double spread, double tail, double steepness) {}

  private static final double HALF_HEIGHT = Math.sqrt(2 * Math.log(2));
  private static final Range SUBSTANCES = new Range(1, 8);
  private static final Range RF = new Range(0.08, 0.92);
  private static final double OVERLAP_SHARE = 0.15;
  private static final Range OVERLAP_IN_SPREADS = new Range(2, 4);
  private static final double APART_IN_SPREADS = 5;
  private static final int TRIES_FOR_ROOM = 10;
  private static final Range BAND_SPREAD = new Range(0.5, 1.0);
  private static final Range SPOT_SPREAD_PER_PITCH = new Range(0.13, 0.22);
  private static final Range SPOT_STEEPNESS = new Range(1, 2.2);
  private static final double SPREAD_AT_ORIGIN = 0.7;
  private static final double SPREAD_PER_RF = 0.6;
  private static final double SPREAD_SCATTER = 0.15;
  private static final double BAND_END_PER_SPREAD = 0.55;
  private static final Range SPOT_ROUNDNESS = new Range(0.8, 1.05);
  private static final double SPOT_GROWTH = 0.15;
  private static final double BAND_TAILING_SHARE = 0.1;
  private static final double SPOT_TAILING_SHARE = 0.3;
  private static final Range TAIL = new Range(1.4, 3);
  private static final double BAND_RF_SCATTER = 0.002;
  private static final double SPOT_RF_SCATTER = 0.01;
  private static final double GAP_SHARE = 0.25;
  private static final double BAND_SERIES_SHARE = 0.65;
  private static final double SPOT_SERIES_SHARE = 0.2;
  private static final int FEWEST_STANDARDS = 3;
  private static final int MOST_STANDARDS = 7;
  private static final Range LOWEST_STANDARD = new Range(0.12, 0.35);
  private static final Range SAMPLE_AMOUNT = new Range(0.3, 1);
  private static final Range PRESENT_SHARE = new Range(0.55, 1.25);
  private static final double STANDARD_SHARE = 0.6;

  /** Light falls off in the corners, so clearness is judged under this share of it. */
  private static final double DIM_LIGHT = 0.6;

  private static final double CLEAR_GREY_LEVELS = 16;
  private static final double CLEAR_OF_LINES = 1.5;
  private static final double RESOLVED_IN_SPREADS = 2.5;
  private static final double[] LUMINANCE = {0.3, 0.59, 0.11};

  final VariedLayout layout;
  final VariedLamp lamp;
  final double[] layer;
  final List<Spot> all = new ArrayList<>();

  /** A plate with nothing applied. */
  VariedSpots(VariedLayout layout, VariedLamp lamp, double[] layer) {
    this.layout = layout;
    this.lamp = lamp;
    this.layer = layer;
  }

  /** Applies samples until both outer lanes show, since only then can the lanes be counted. */
  void apply(Dice dice) {
    do {
      all.clear();
      fill(dice, substances(dice));
    } while (!shows(0) || !shows(layout.lanes - 1));
  }

  private boolean shows(int lane) {
    return all.stream().anyMatch(spot -> spot.lane() == lane && clear(spot));
  }

  private List<Substance> substances(Dice dice) {
    double usual =
        layout.instrument ? dice.in(BAND_SPREAD) : layout.pitch() * dice.in(SPOT_SPREAD_PER_PITCH);
    List<Substance> substances = new ArrayList<>();
    for (int left = dice.count(SUBSTANCES); left > 0; left--) {
      double rf = freeRf(dice, substances, usual / layout.run);
      double spread =
          usual * (SPREAD_AT_ORIGIN + SPREAD_PER_RF * rf) * (1 + dice.within(SPREAD_SCATTER));
      boolean tails = dice.chance(layout.instrument ? BAND_TAILING_SHARE : SPOT_TAILING_SHARE);
      // A tail cannot reach back beyond the origin.
      double longestTail = Math.max(1, rf * layout.run / (RESOLVED_IN_SPREADS * spread));
      double tail = tails ? Math.min(longestTail, dice.in(TAIL)) : 1;
      double steepness = layout.instrument || tails ? 1 : dice.in(SPOT_STEEPNESS);
      substances.add(
          new Substance(rf, dice.in(lamp.peak), lamp.effect(dice, layer), spread, tail, steepness));
    }
    substances.sort((a, b) -> Double.compare(a.rf(), b.rf()));
    return substances;
  }

  private static double freeRf(Dice dice, List<Substance> others, double spread) {
    if (!others.isEmpty() && dice.chance(OVERLAP_SHARE)) {
      double near = others.get(others.size() - 1).rf();
      double step = spread * dice.in(OVERLAP_IN_SPREADS);
      return near + step < RF.to() ? near + step : near - step;
    }
    for (int tries = 1; ; tries++) {
      double rf = dice.in(RF);
      if (tries == TRIES_FOR_ROOM
          || others.stream().allMatch(s -> Math.abs(s.rf() - rf) > APART_IN_SPREADS * spread)) {
        return rf;
      }
    }
  }

  private void fill(Dice dice, List<Substance> substances) {
    int lanes = layout.lanes;
    int standards = 0;
    if (lanes >= FEWEST_STANDARDS
        && dice.chance(layout.instrument ? BAND_SERIES_SHARE : SPOT_SERIES_SHARE)) {
      standards = dice.count(new Range(FEWEST_STANDARDS, Math.min(lanes, MOST_STANDARDS)));
    }
    int firstGap = Math.max(1, standards);
    int gap = -1;
    if (layout.instrument && firstGap <= lanes - 2 && dice.chance(GAP_SHARE)) {
      gap = dice.count(new Range(firstGap, lanes - 2));
    }
    double lowest = dice.in(LOWEST_STANDARD);
    double present = dice.in(PRESENT_SHARE);
    int analyte = dice.below(substances.size());
    boolean[] inStandard = new boolean[substances.size()];
    for (int s = 0; s < inStandard.length; s++) {
      inStandard[s] = s == analyte || dice.chance(STANDARD_SHARE);
    }
    for (int lane = 0; lane < lanes; lane++) {
      // Every sample holds something, so that only the gap is empty.
      int certain = dice.below(substances.size());
      for (int s = 0; s < substances.size() && lane != gap; s++) {
        if (lane < standards && inStandard[s]) {
          double amount = lowest + (1 - lowest) * lane / (standards - 1);
          all.add(spot(dice, lane, s, substances.get(s), amount));
        } else if (lane >= standards && (s == certain || dice.chance(present))) {
          all.add(spot(dice, lane, s, substances.get(s), dice.in(SAMPLE_AMOUNT)));
        }
      }
    }
  }

  private Spot spot(Dice dice, int lane, int index, Substance substance, double amount) {
    double rf = substance.rf() + dice.within(layout.instrument ? BAND_RF_SCATTER : SPOT_RF_SCATTER);
    double ahead = substance.spread();
    double aside = ahead * BAND_END_PER_SPREAD;
    double peak = substance.peak() * amount;
    if (!layout.instrument) {
      double growth = Math.pow(amount, SPOT_GROWTH);
      double roundness = dice.in(SPOT_ROUNDNESS);
      ahead *= growth;
      aside = ahead * roundness;
      // A wider spot is paler, so that its volume stays proportional to the amount.
      peak /= growth * growth * roundness;
    }
    double flat = Math.max(0, layout.band - 2 * HALF_HEIGHT * aside);
    double behind = ahead * substance.tail();
    return new Spot(
        lane,
        index,
        rf,
        amount,
        peak,
        substance.effect(),
        ahead,
        behind,
        aside,
        flat,
        substance.steepness());
  }

  /** Whether a chemist would plainly see the zone, apart from the lines and its neighbours. */
  boolean clear(Spot spot) {
    double squares = 0;
    for (int c = 0; c < 3; c++) {
      double inZone = lamp.seen(layer[c], spot.peak() * spot.effect()[c]);
      double step =
          VariedLamp.greyLevel(DIM_LIGHT * inZone) - VariedLamp.greyLevel(DIM_LIGHT * layer[c]);
      squares += LUMINANCE[c] * step * step;
    }
    return Math.sqrt(squares) >= CLEAR_GREY_LEVELS
        && spot.rf() * layout.run > RESOLVED_IN_SPREADS * spot.behind() + CLEAR_OF_LINES
        && (1 - spot.rf()) * layout.run > RESOLVED_IN_SPREADS * spot.ahead() + CLEAR_OF_LINES
        && all.stream().allMatch(o -> o == spot || o.lane() != spot.lane() || resolved(spot, o));
  }

  private boolean resolved(Spot one, Spot other) {
    double facing =
        one.rf() < other.rf() ? one.ahead() + other.behind() : one.behind() + other.ahead();
    return Math.abs(one.rf() - other.rf()) * layout.run > RESOLVED_IN_SPREADS * facing;
  }
}
