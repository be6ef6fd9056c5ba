package org.assayj.plate;

import java.util.Optional;
import java.util.stream.IntStream;
import org.assayj.plate.lanes.LaneFinder;
import org.assayj.plate.lanes.Lanes;
import org.assayj.plate.lanes.Spot;

/** The reasons not to trust the lanes that were found, each with what the analyst can do. */
final class LaneDoubts {
  /** Two plain spots give a layout more than this score; stains and writing seldom do. */
  private static final double WEAK_SCORE = 3.5;

  /** Spots that lie further down than this share of the plate's height may be its labels. */
  private static final double LABELS_BELOW = 0.9;

  /** A spot may reach this share of a lane's width into the next lane. */
  private static final double INTRUDING = 0.25;

  /** Spots whose height over width is under this are sprayed bands on an upright plate. */
  private static final double FLAT = 0.5;

  /**
   * Spots whose height over width is above this are sprayed bands on a turned plate, or tail badly.
   */
  private static final double TALL = 2;

  /**
   * A turned plate shows its origin, its front and maybe a second front as upright lines. More
   * lines than that are rules between the lanes.
   */
  private static final int MOST_LINES = 3;

  /**
   * Where no lines tell, the plate is taken as turned if lanes across it score so many times as
   * high.
   */
  private static final double SIDEWAYS_LEAD = 1.3;

  /**
   * This is enough where the spots are tall, or where many more lanes run sideways than upright.
   */
  private static final double SIDEWAYS_LEAD_IF_LIKELY = 0.5;

  /** So many lanes in a row do not come by chance. */
  private static final int MANY_LANES = 6;

  /** No lane is as wide as this share of its plate's height. */
  private static final double BROADEST_LANE = 0.3;

  private static final String CORRECT =
      " Check the lanes on the overlay, and give their number or correct them.";

  private LaneDoubts() {}

  /** The weightiest reason, as the end of a sentence about the picture. */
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
    if (lanes.score < WEAK_SCORE
        || lanes.usual(spot -> spot.y).orElse(0) > LABELS_BELOW * overview.height
        || lanes.plainSpots().stream().allMatch(across::explains)) {
      return Optional.of(found + "the marks may be stains or writing." + CORRECT);
    }
    if (lanes.count() <= 2 && lanes.width > BROADEST_LANE * overview.height) {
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
    if ((tall < FLAT && lanes.count() >= MANY_LANES) || across.count() > 0) {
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
                            > (tall > TALL
                                        || other.count() >= Math.max(MANY_LANES, 2 * lanes.count())
                                    ? SIDEWAYS_LEAD_IF_LIKELY
                                    : SIDEWAYS_LEAD)
                                * lanes.score)
            .isPresent();
  }
}
