package org.assayj.plugin.validate;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.validation.Samples;
import org.jspecify.annotations.Nullable;

/** Which results count: those of the component asked for, with flagged ones treated as asked. */
final class Selection {
  private final @Nullable String analyte;
  private final String flagged;

  Selection(@Nullable String analyte, String flagged) {
    this.analyte = analyte;
    this.flagged = flagged;
  }

  boolean wants(String component) {
    return analyte == null || Names.same(analyte, component);
  }

  /** Those of the component that was asked for. */
  <T> List<T> wanted(List<T> all, Function<T, String> component) {
    List<T> wanted = all.stream().filter(one -> wants(component.apply(one))).collect(toList());
    if (wanted.isEmpty()) {
      throw new InputException(
          all.isEmpty()
              ? "data: no results are left to work on."
              : "analyte: the data have no component \""
                  + analyte
                  + "\". They have \""
                  + all.stream().map(component).distinct().collect(joining("\", \""))
                  + "\".");
    }
    return wanted;
  }

  /** The source with its flagged results held, left out or accepted. */
  Source screened(Source source, Warnings warnings) {
    if (!flagged.equals("hold") && source.table != null && source.table.has("flags", "flag")) {
      throw InputException.at(
          "flagged",
          flagged + " is for results. In a plain table, clear the flag or delete the row.");
    }
    return new Source(
        source.title,
        source.findings.stream()
            .map(some -> some.with(screen(some.results(), warnings), some.components()))
            .collect(toList()),
        source.table);
  }

  private List<Result> screen(List<Result> results, Warnings warnings) {
    List<Result> kept = new ArrayList<>();
    List<String> touched = new ArrayList<>();
    for (Result result : results) {
      if (!wants(result.component().name()) || !(isExcluded(result) || isAccepted(result))) {
        kept.add(result);
        continue;
      }
      touched.add(
          result.sample().name()
              + " ("
              + result.component()
              + ": "
              + Flag.join(Samples.flags(Collections.singleton(result)))
              + ")");
      if (isAccepted(result)) {
        kept.add(treated(result));
      }
    }
    if (!touched.isEmpty()) {
      warnings.adjusted(
          "As asked, flagged results were "
              + (flagged.equals("accept") ? "accepted: " : "left out: ")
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
    return isAccepted(result)
        ? ResultRows.changed(result, result.sample(), Collections.emptySet())
        : result;
  }

  private static boolean isDoubtful(Result result) {
    return !Samples.lacks(result) && !Samples.flags(Collections.singleton(result)).isEmpty();
  }

  private boolean isAccepted(Result result) {
    return flagged.equals("accept") && isDoubtful(result) && result.found().isPresent();
  }

  /** A standard is in the calibration already, and cannot be left out afterwards. */
  private boolean isExcluded(Result result) {
    return flagged.equals("exclude")
        && isDoubtful(result)
        && result.sample().role() != Role.STANDARD;
  }
}
