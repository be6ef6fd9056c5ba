package org.assayj.validation;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.study.Flag;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;

/** What the tests need to know of samples: their numbers, their replicates and their flags. */
public final class Samples {
  private static final Pattern REPLICATE =
      Pattern.compile("(?i)(.*?[^\\d.\\s_#-])[\\s_#-]*(?:\\(\\d+\\)|\\d+)");

  /**
   * Most flags are to be expected where the analyte is absent. With these, a low reading shows
   * nothing.
   */
  static final Set<Flag> SPOIL_A_ZERO =
      Collections.unmodifiableSet(EnumSet.of(Flag.SATURATED, Flag.LANES_UNCERTAIN));

  private Samples() {}

  /** The batch; without one, the name less its running number. */
  public static String group(Sample sample) {
    return sample.cell(Heading.BATCH).map(cell -> cell.text).orElseGet(() -> stem(sample));
  }

  /** The name less its running number, as "tablet" of "tablet 2". */
  static String stem(Sample sample) {
    Matcher numbered = REPLICATE.matcher(Names.withoutExtension(sample.name()));
    return numbered.matches() ? numbered.group(1) : sample.name();
  }

  /** Its day, analyst, instrument and the like, in the form that is compared. */
  public static List<String> conditions(Sample sample) {
    return Lists.map(Replicates.FACTORS, sample::key);
  }

  /** Whether it is of a product as it is: an unknown that is neither spiked nor a placebo. */
  public static boolean isOfProduct(Result result) {
    return result.sample().role() == Role.UNKNOWN
        && !Addition.isSpiked(result.sample())
        && !Specificity.isPlacebo(result);
  }

  /** The flags of these results; a missing value always counts as one. */
  public static Set<Flag> flags(Collection<Result> results) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    for (Result result : results) {
      flags.addAll(result.flags());
      if (!result.found().isPresent() && result.flags().isEmpty()) {
        flags.add(Flag.NOT_FOUND);
      }
    }
    return flags;
  }

  /** The flags of a result that withhold a pass. */
  public static Set<Flag> withholding(Result result) {
    Set<Flag> flags = flags(Collections.singleton(result));
    if (lacks(result)) {
      flags.retainAll(SPOIL_A_ZERO);
    }
    return flags;
  }

  public static double[] values(
      Collection<Result> results, Function<Result, OptionalDouble> value) {
    return results.stream()
        .map(value)
        .filter(OptionalDouble::isPresent)
        .mapToDouble(OptionalDouble::getAsDouble)
        .toArray();
  }

  /** Known to be free of the component, so that low readings and their flags are as expected. */
  public static boolean lacks(Result result) {
    return result.known().orElse(1) == 0;
  }

  /**
   * Whether there is only one component, so that a column which names none must be meant for it.
   */
  static boolean alone(Collection<Result> results) {
    return results.stream().map(Result::component).distinct().count() == 1
        && results.stream()
            .allMatch(result -> result.sample().role() != Role.STANDARD || !lacks(result));
  }

  /** The samples of these results, for a message. */
  static String names(Collection<Result> results) {
    return Names.list(results, one -> one.sample().name());
  }
}
