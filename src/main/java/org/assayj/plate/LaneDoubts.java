package org.assayj.plate;

import java.util.Optional;
import java.util.stream.IntStream;
import org.assayj.plate.lanes.LaneFinder;
import org.assayj.plate.lanes.Lanes;
import org.assayj.plate.lanes.Spot;

/** The reasons not to trust the lanes that were found, each with what the analyst can do. */
final class LaneDoubts {
  /** Two plain spots give a layout more than this score; stains and writing seldom do. */
  private static final double SLIGHT = 3.5;

  /** Spots that all lie below this share of the plate's height may be its labels. */
  private static final double LABELS = 0.9;

  /** A spot may reach this share of a lane's width into the next lane. */
  private static final double INTRUDING = 0.25;

  /** Spots of less than this height over width are sprayed bands that lie the right way. */
  private static final double FLAT = 0.5;

  /** Spots of more are sprayed bands on end, or tail badly. */
  private static final double TALL = 2;

  /** Origin, front and a second front; more upright lines are rules between the lanes. */
  private static final int MOST_LINES = 3;

  /**
   * Without lines to tell, lanes that run sideways win at this many times the score; tall spots
   * turn the odds.
   */
  private static final double BETTER = 1.3;

  private static final double BETTER_IF_TALL = 0.5;

  /**
   * So many lanes in a row do not come by chance. They turn the odds too, if only half as many run
   * upright.
   */
  private static final int MANY = 6;

  /** No lane is as wide as this share of its plate's height. */
  private static final double BROAD = 0.3;

  private static final String CORRECT =
      " Check the lanes on the overlay, and give their number or correct them.";

  private LaneDoubts() {}

  /** The weightiest one, as the end of a sentence about the picture. */
  static Optional<String> of(Overview overview, Lanes lanes, Rulings across) {
    String found = found(lanes.count());
    if (liesSideways(overview, lanes, across)) {
      return Optional.of(
          " seems to lie on its side. Turn it so that the origin is at the bottom (Image ›"
              + " Transform). If it is upright, give the number of lanes.");
    }
    if (lanes.rival.isPresent()) {
      return Optional.of(
          found
              + (lanes.rival.getAsInt() == lanes.count()
                  ? "as many in other places"
                  : lanes.rival.getAsInt())
              + " would fit the picture nearly as well."
              + CORRECT);
    }
    if (lanes.score < SLIGHT
        || lanes.usual(spot -> spot.y).orElse(0) > LABELS * overview.height
        || lanes.plainSpots().stream().allMatch(across::explains)) {
      return Optional.of(found + "the marks may be stains or writing." + CORRECT);
    }
    if (lanes.count() <= 2 && lanes.width > BROAD * overview.height) {
      return Optional.of(found + "so broad a lane may be several that touch." + CORRECT);
    }
    return IntStream.range(0, lanes.count())
        .filter(lane -> intrudes(lanes, lane))
        .mapToObj(
            lane -> found + "a spot of lane " + (lane + 1) + " reaches into the next." + CORRECT)
        .findFirst();
  }

  static String ofEmptyEnd(int lanes) {
    return found(lanes) + "an outer one shows no band." + CORRECT;
  }

  private static String found(int lanes) {
    return ": " + lanes + (lanes == 1 ? " lane was" : " lanes were") + " found, but ";
  }

  private static boolean intrudes(Lanes lanes, int lane) {
    for (Spot spot : lanes.spots(lane, Lanes.PLAIN)) {
      for (int next = Math.max(0, lane - 1);
          next <= Math.min(lanes.count() - 1, lane + 1);
          next++) {
        if (next != lane
            && (spot.width + lanes.width) / 2 - Math.abs(spot.x - lanes.x(next, spot.y))
                > INTRUDING * lanes.width) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean liesSideways(Overview overview, Lanes lanes, Rulings across) {
    double tall = Math.exp(-lanes.usual(Spot::flatness).orElse(0));
    if ((tall < FLAT && lanes.count() >= MANY) || across.count() > 0) {
      return false;
    }
    Optional<Lanes> turned =
        LaneFinder.sideways(overview.spots, overview.mix, overview.faintest).find();
    Rulings upright = new Rulings(overview, overview.darkness.transposed(), turned);
    int lines = upright.count();
    return (lines > 0 && lines <= MOST_LINES)
        || turned
            .filter(
                other ->
                    other.count() > 2
                        && other.score
                            > (tall > TALL || other.count() >= Math.max(MANY, 2 * lanes.count())
                                    ? BETTER_IF_TALL
                                    : BETTER)
                                * lanes.score)
            .isPresent();
  }
}
