package org.assayj.assess;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.io.results.ValueTable;
import org.assayj.study.Component;
import org.assayj.study.Exclusions;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.validation.Samples;
import org.jspecify.annotations.Nullable;

/** Which results count: those of the component asked for, with flagged ones treated as asked. */
public final class Selection {
  /** What becomes of flagged results. */
  public enum Flagged {
    HOLD,
    EXCLUDE,
    ACCEPT
  }

  private final @Nullable String analyte;
  private final Flagged flagged;

  public Selection(@Nullable String analyte, Flagged flagged, List<Source> sources) {
    List<Component> named =
        Lists.map(
            Lists.groups(
                sources.stream().flatMap(one -> one.components().stream()).collect(toList()),
                Names::key),
            same -> new Component(same.get(0), ""));
    this.analyte =
        analyte == null
            ? null
            : Component.index(named).find("analyte", analyte).map(Component::name).orElse(analyte);
    this.flagged = flagged;
  }

  public boolean wants(String component) {
    return analyte == null || Names.same(analyte, component);
  }

  /** Those of the component that was asked for. */
  public <T> List<T> wanted(List<T> all, Function<T, String> component) {
    List<T> wanted = Lists.filter(all, one -> wants(component.apply(one)));
    if (wanted.isEmpty()) {
      throw all.isEmpty()
          ? InputException.at("data", "no results are left to work on.")
          : InputException.at(
              "analyte",
              "the data have no component \""
                  + analyte
                  + "\". They have "
                  + Names.list(all, one -> "\"" + component.apply(one) + "\"")
                  + ".");
    }
    return wanted;
  }

  /** The source without its excluded samples, and its flagged results treated as asked. */
  public Source screened(Source source, Warnings warnings) {
    if (flagged != Flagged.HOLD && source.plain.filter(ValueTable::hasFlags).isPresent()) {
      throw InputException.at(
          "flagged",
          Names.key(flagged.name())
              + " is for results. In a plain table, clear the flag or delete the row.");
    }
    return source.changed(some -> some.with(screen(some.results, warnings), some.components));
  }

  private List<Result> screen(List<Result> results, Warnings warnings) {
    List<Result> kept = new ArrayList<>();
    List<String> touched = new ArrayList<>();
    Exclusions.tell(Lists.map(results, Result::sample), warnings);
    for (Result result : Lists.filter(results, one -> !one.sample().isExcluded())) {
      if (!wants(result.component().name()) || !(isExcluded(result) || isAccepted(result))) {
        kept.add(result);
        continue;
      }
      touched.add(
          result.sample().name()
              + " ("
              + result.component()
              + ": "
              + Flag.join(Samples.withholding(result))
              + ")");
      if (isAccepted(result)) {
        kept.add(treated(result));
      }
    }
    if (!touched.isEmpty()) {
      warnings.adjusted(
          "As asked, flagged results were "
              + (flagged == Flagged.ACCEPT ? "accepted: " : "left out: ")
              + String.join(", ", touched)
              + ".");
    }
    return kept;
  }

  /** One result under the same treatment, for where a list must keep its order. */
  Result treated(Result result) {
    if (isExcluded(result)) {
      return new Result(
          result.sample(),
          result.component(),
          result.method(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          result.flags());
    }
    if (!isAccepted(result)) {
      return result;
    }
    Set<Flag> left = new HashSet<>(result.flags());
    left.removeAll(Samples.withholding(result));
    return result.flagged(left);
  }

  private static boolean isDoubtful(Result result) {
    return !Samples.withholding(result).isEmpty();
  }

  /** A missing value cannot be accepted, except where there is nothing to find. */
  private boolean isAccepted(Result result) {
    return flagged == Flagged.ACCEPT
        && isDoubtful(result)
        && (result.found().isPresent() || Samples.lacks(result));
  }

  /** A standard is in the calibration already, and cannot be left out afterwards. */
  private boolean isExcluded(Result result) {
    return flagged == Flagged.EXCLUDE
        && isDoubtful(result)
        && result.sample().role() != Role.STANDARD;
  }
}
