package org.assayj.validation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.study.Component;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Specification;
import org.assayj.study.Specifications;

/** Solutions of known content that show whether a calibration holds on the day of its use. */
@Internal
public final class CheckStandards {
  /** What is commonly asked of the accuracy of an assay. */
  public static final String USUAL = "98.0-102.0";

  private static final String FIGURE = "Check recovery %";

  private CheckStandards() {}

  /**
   * For a saved method. The standards of the day are checks too, since it is not calibrated on
   * them.
   */
  public static List<Suitability> ofSavedMethod(
      List<Result> results, Specifications given, Specifications saved) {
    List<Suitability> all = new ArrayList<>();
    for (List<Result> own : Lists.groups(results, Result::component)) {
      Component component = own.get(0).component();
      Optional<Specification> limits =
          given.of(component, saved.of(component, Optional.of(Specification.of(USUAL))));
      limits.ifPresent(
          some ->
              all.addAll(
                  judge(
                      own,
                      EnumSet.of(Role.STANDARD, Role.VALIDATION),
                      some,
                      given.covers(component) || saved.covers(component))));
    }
    return all;
  }

  /**
   * For a fresh calibration: its validation samples, where limits are given.
   *
   * @param forLater whether the limits are meant for a saved method, so that no check is needed
   *     today
   */
  public static List<Suitability> ofCalibration(
      List<Result> results, Specifications given, boolean forLater) {
    List<Suitability> all = new ArrayList<>();
    for (List<Result> own : Lists.groups(results, Result::component)) {
      given
          .of(own.get(0).component())
          .ifPresent(
              limits -> all.addAll(judge(own, EnumSet.of(Role.VALIDATION), limits, !forLater)));
    }
    return all;
  }

  private static List<Suitability> judge(
      List<Result> own, Set<Role> roles, Specification limits, boolean demanded) {
    Supplier<Suitability.Draft> draft =
        () ->
            new Suitability.Draft(
                own.get(0).component().name(), FIGURE, Optional.of(limits), demanded);
    List<Suitability> all = new ArrayList<>();
    for (Result check :
        Lists.filter(
            own, one -> roles.contains(one.sample().role()) && one.known().orElse(0) > 0)) {
      Suitability.Draft one = draft.get();
      one.sample = check.sample().name();
      one.flags = check.flags();
      all.add(
          check.recovery().isPresent()
              ? one.judged("", check.recovery().getAsDouble())
              : one.judged("It gave no result."));
    }
    if (all.isEmpty() && demanded) {
      all.add(
          draft
              .get()
              .open(
                  "No check standard was measured. Give one the role validation, with its"
                      + " concentration."));
    }
    return all;
  }
}
