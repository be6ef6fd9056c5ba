package org.assayj.validation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.study.Component;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Role;

/** Why no batch of a run can be given a pass for a component, whatever it finds. */
@Internal
public final class Reservation {
  /** These flags are usual among good standards, at the ends of their range. */
  private static final Set<Flag> HARMLESS_IN_STANDARD =
      EnumSet.of(
          Flag.BELOW_LOD, Flag.BELOW_LOQ, Flag.OUT_OF_RANGE, Flag.INTERFERENCE, Flag.RF_GUESSED);

  /** The component's name; empty text for all. */
  public final String component;

  /** A whole sentence. */
  public final String reason;

  public Reservation(String component, String reason) {
    this.component = component;
    this.reason = reason;
  }

  boolean concerns(Component other) {
    return component.isEmpty() || component.equals(other.name());
  }

  /** What is wrong with a standard is wrong with every result of its calibration. */
  public static List<Reservation> ofStandards(List<Result> calibrated) {
    List<Reservation> all = new ArrayList<>();
    for (List<Result> own :
        Lists.groups(
            Lists.filter(
                calibrated,
                one ->
                    one.sample().role() == Role.STANDARD
                        && !Samples.lacks(one)
                        && !HARMLESS_IN_STANDARD.containsAll(one.flags())),
            Result::component)) {
      Set<Flag> flags = Samples.flags(own);
      flags.removeAll(HARMLESS_IN_STANDARD);
      all.add(
          new Reservation(
              own.get(0).component().name(),
              "The calibration rests on flagged standards ("
                  + Flag.join(flags)
                  + "): "
                  + Samples.names(own)
                  + "."));
    }
    return all;
  }
}
