package org.assayj.resolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Progress;
import org.assayj.Warnings;
import org.assayj.study.Component;

/** Calibrates a method for the analyte that is named, or else for every one that it can give. */
@Internal
public final class Analytes {
  private Analytes() {}

  static List<Calibration> calibrate(
      Method method, Standards standards, Settings given, Warnings warnings, Progress progress) {
    try {
      return calibrate(method, standards, given, givesOne(method), warnings, progress);
    } catch (Unworkable e) {
      throw standards
          .disagreement()
          .finding
          .map(
              finding ->
                  new Unworkable(
                      finding
                          + " Correct the standards first: as they are, "
                          + Unworkable.reasonOf(e)))
          .orElse(e);
    }
  }

  /** The calibration of the first analyte that works, which is all that a preview needs. */
  public static Calibration first(
      Method method, Standards standards, Settings given, Progress progress) {
    return calibrate(method, standards.suitedTo(method), given, true, new Warnings(), progress)
        .get(0);
  }

  private static List<Calibration> calibrate(
      Method method,
      Standards standards,
      Settings given,
      boolean firstOnly,
      Warnings warnings,
      Progress progress) {
    Refusals.checkWithinScan(given, standards.axis());
    if (given.has(Setting.ANALYTE)) {
      Component analyte = standards.component(Setting.ANALYTE, given.text(Setting.ANALYTE));
      return Collections.singletonList(one(method, standards, analyte, given, progress));
    }
    List<Component> analytes = new ArrayList<>(standards.components());
    new Roles(method, standards, analytes.get(0), given)
        .names(Setting.INTERFERENTS)
        .forEach(name -> analytes.remove(standards.component(Setting.INTERFERENTS, name)));
    if (analytes.isEmpty()) {
      throw InputException.at("interferents", "that leaves no component to measure.");
    }
    if (givesOne(method)) {
      analytes.sort(
          Comparator.comparingDouble(
              component ->
                  (method.has(Method.Trait.MOST_EXTENDED_ANALYTE) ? -1 : 1)
                      * Landmarks.reach(standards, component)));
    }
    if (method.has(Method.Trait.SHARED_SETTINGS) && !given.has(Setting.INTERFERENTS)) {
      try {
        List<Calibration> together = Calibration.of(method, standards, analytes, given, progress);
        if (together.stream().noneMatch(Calibration::isHopeless)) {
          return together;
        }
      } catch (Unworkable e) {
        // One component's trouble must not cost the others their results.
        return each(method, standards, analytes, given, firstOnly, warnings, progress);
      }
    }
    return each(method, standards, analytes, given, firstOnly, warnings, progress);
  }

  static Calibration one(
      Method method, Standards standards, Component analyte, Settings given, Progress progress) {
    return Calibration.of(method, standards, Collections.singletonList(analyte), given, progress)
        .get(0)
        .requireWorkable(progress);
  }

  private static List<Calibration> each(
      Method method,
      Standards standards,
      List<Component> analytes,
      Settings given,
      boolean firstOnly,
      Warnings warnings,
      Progress progress) {
    List<Calibration> made = new ArrayList<>();
    Map<Component, Unworkable> refused = new LinkedHashMap<>();
    for (Component analyte : analytes) {
      int done = analytes.indexOf(analyte);
      try {
        Calibration calibration =
            one(
                method,
                standards,
                analyte,
                given,
                fraction -> progress.reached((done + fraction) / analytes.size()));
        if (firstOnly && !calibration.isHopeless()) {
          return Collections.singletonList(calibration);
        }
        made.add(calibration);
      } catch (Unworkable e) {
        refused.put(analyte, e);
      }
    }
    if (made.isEmpty()) {
      throw refused.values().iterator().next();
    }
    refused.forEach(
        (analyte, why) ->
            warnings.leftOut("There is no result for " + analyte + ". " + why.getMessage()));
    // Settings that suit one component were not meant for those that they fail outright.
    if (!made.stream().allMatch(Calibration::isHopeless)) {
      made.stream()
          .filter(Calibration::isHopeless)
          .forEach(
              c ->
                  warnings.leftOut(
                      "There is no result for "
                          + c.analyte()
                          + ": these settings do not free it of the other components."));
      made.removeIf(Calibration::isHopeless);
    }
    return firstOnly ? made.subList(0, 1) : made;
  }

  private static boolean givesOne(Method method) {
    return method.has(Method.Trait.MOST_EXTENDED_ANALYTE)
        || method.has(Method.Trait.LEAST_EXTENDED_ANALYTE);
  }
}
