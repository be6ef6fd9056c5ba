package org.assayj.validation;

import static java.util.stream.Collectors.toList;

import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.study.Component;
import org.assayj.study.Flag;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;

/** What the tests need to know of samples: their numbers, their replicates and their flags. */
@Internal
public final class Samples {
  private static final Pattern REPLICATE =
      Pattern.compile("(?i)(.*?[^\\d.\\s_#-])[\\s_#-]*(?:\\(\\d+\\)|\\d+)");

  private Samples() {}

  /** The batch; without one, the name less its running number, as "tablet" of "tablet 2". */
  public static String group(Sample sample) {
    String batch = sample.details().get("batch");
    Matcher numbered = REPLICATE.matcher(Names.withoutExtension(sample.name()));
    return batch != null ? batch : numbered.matches() ? numbered.group(1) : sample.name();
  }

  /** The batch in the form that is compared; empty text for none. */
  public static String batch(Sample sample) {
    return Names.key(sample.details().getOrDefault("batch", ""));
  }

  /** Groups in the order of first appearance. */
  public static <T, K> Map<K, List<T>> by(Collection<T> items, Function<T, K> key) {
    return items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, toList()));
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

  static double[] values(Collection<Result> results, Function<Result, OptionalDouble> value) {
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

  static double number(Sample sample, String column) {
    String text = sample.details().getOrDefault(column, "");
    double value = Numbers.parse(text).orElse(-1);
    if (value < 0) {
      throw new InputException(
          "Sample \""
              + sample.name()
              + "\" has \""
              + text
              + "\" as its "
              + column
              + ". Type one number of zero or more, with any unit in the header.");
    }
    return value;
  }

  /** The column such as "label claim caffeine (mg)" or, for a lone component, "label claim". */
  static Optional<String> column(Sample sample, String start, Component component, boolean alone) {
    Optional<String> unnamed = Optional.empty();
    for (String header : sample.details().keySet()) {
      if (header.startsWith(start)) {
        String rest = header.substring(start.length()).replaceFirst("^[\\s:,-]*(of |for )?", "");
        String name = rest.replaceFirst("\\s*[(\\[][^(\\[]*[)\\]]$", "");
        String own = component.name().replace('_', ' ');
        if (Names.same(name, own) || Names.same(rest, own) || Names.same(name, "(" + own + ")")) {
          return Optional.of(header);
        }
        unnamed = name.isEmpty() && alone ? Optional.of(header) : unnamed;
      }
    }
    return unnamed;
  }

  /** The unit in a header's last brackets; empty text if there is none. */
  static String unit(String header, Component component) {
    Matcher unit = Pattern.compile("[(\\[]([^(\\[]*)[)\\]]$").matcher(header);
    return unit.find()
            && !Names.key(component.name()).endsWith(unit.group())
            && !Names.same(unit.group(1), component.name())
        ? unit.group(1).trim().replace('μ', 'µ').replaceFirst("(?<=[/ \\dmµu])l$", "L")
        : "";
  }

  /** Whether all that the sheet's columns could speak of is one component. */
  static boolean alone(Collection<Result> results) {
    return results.stream().map(Result::component).distinct().count() == 1
        && results.stream()
            .allMatch(result -> result.sample().role() != Role.STANDARD || !lacks(result));
  }
}
