package org.assayj.validation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;

/** Why batches of a run can be given no pass for a component, whatever is found in them. */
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

  /** The samples whose batches it concerns; none for every batch. */
  private final Set<Sample> samples;

  public Reservation(String component, String reason) {
    this(component, reason, Collections.emptySet());
  }

  public Reservation(String component, String reason, Collection<Sample> samples) {
    this.component = component;
    this.reason = reason;
    this.samples = new HashSet<>(samples);
  }

  public boolean concerns(Result result) {
    return (component.isEmpty() || component.equals(result.component().name()))
        && (samples.isEmpty() || samples.contains(result.sample()));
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
