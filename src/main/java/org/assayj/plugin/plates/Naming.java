package org.assayj.plugin.plates;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.assayj.InputException;
import org.assayj.plate.PlateAnalysis;
import org.assayj.plate.bands.Band;
import org.assayj.plate.bands.Chromatogram;
import org.assayj.plate.bands.Densitogram;
import org.assayj.plate.bands.Lane;

/** Between names given to a plate's substances, by their numbers, and the option bands. */
final class Naming {
  /** How far a narrow window may reach to either side, in Rf. */
  private static final double WIDEST = 0.05;

  private Naming() {}

  /** The names that the substances have. */
  static Map<Integer, String> of(Chromatogram plate) {
    Map<Integer, String> names = new TreeMap<>();
    plate.substances().stream()
        .map(bands -> bands.get(0))
        .filter(band -> !band.name().isEmpty())
        .forEach(band -> names.put(band.substance(), band.name()));
    return names;
  }

  /** The option that looks for each near its Rf; if narrow, only halfway to its neighbours. */
  static String option(Chromatogram plate, Map<Integer, String> names, boolean narrow) {
    List<List<Band>> substances = plate.substances();
    double[] rf = substances.stream().mapToDouble(Chromatogram::meanRf).toArray();
    StringJoiner option = new StringJoiner(",");
    for (int i = 0; i < rf.length; i++) {
      String name = names.get(substances.get(i).get(0).substance());
      if (name == null) {
        continue;
      }
      if (name.contains(":") || name.contains(";")) {
        throw new InputException("Write " + name + " without a colon or semicolon.");
      }
      double from = Math.max(rf[i] - WIDEST, i == 0 ? 0 : (rf[i - 1] + rf[i]) / 2);
      double to = Math.min(rf[i] + WIDEST, i + 1 == rf.length ? 1 : (rf[i] + rf[i + 1]) / 2);
      option.add(name + ":" + (narrow ? text(from, 3) + "-" + text(to, 3) : text(rf[i], 2)));
    }
    return option.toString();
  }

  private static String text(double rf, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", Math.max(0, Math.min(1, rf)));
  }

  /** The names of one analysis, for the substances at the same places in another. */
  static Map<Integer, String> carried(PlateAnalysis before, Chromatogram after) {
    Map<Integer, String> names = new TreeMap<>();
    double laneWidth = before.tracks().get(0).width();
    for (List<Band> substance : before.chromatogram().substances()) {
      Band old = Collections.max(substance, Comparator.comparingDouble(Band::area));
      for (Lane lane : old.name().isEmpty() ? Collections.<Lane>emptyList() : after.lanes()) {
        Densitogram trace = lane.densitogram();
        lane.bands().stream()
            .filter(band -> Math.abs(band.x().orElse(0) - old.x().orElse(0)) < laneWidth / 2)
            .filter(band -> trace.y(band.endRf()) <= old.y() && old.y() <= trace.y(band.startRf()))
            .min(Comparator.comparingDouble(band -> Math.abs(band.y() - old.y())))
            .ifPresent(band -> names.put(band.substance(), old.name()));
      }
    }
    return names;
  }
}
