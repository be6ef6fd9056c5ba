package org.assayj.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Names;
import org.jspecify.annotations.Nullable;

/** The limits of one figure by component: the same for all, each its own, or both. */
@Internal
public final class Specifications {
  public static final Specifications NONE = new Specifications(Collections.emptyMap());

  /** Stands for every component that is not named. */
  private static final String ALL = "";

  /** A comma parts two entries only where a name follows, since it may also mark decimals. */
  private static final String BETWEEN = ";|,(?=\\s*\\p{L}[^,;:]*:)";

  /** An empty value is the word "none", which sets aside limits from elsewhere. */
  private final Map<String, Optional<Specification>> byName;

  private Specifications(Map<String, Optional<Specification>> byName) {
    this.byName = byName;
  }

  /** Reads an option such as "95-105" or "paracetamol:95-105;caffeine:90-110". */
  public static Specifications parse(
      String key, @Nullable String text, Specification.Single single, String example) {
    Map<String, Optional<Specification>> byName = new LinkedHashMap<>();
    for (String entry : text == null ? new String[0] : text.split(BETWEEN, -1)) {
      if (entry.trim().isEmpty()) {
        continue;
      }
      int colon = entry.lastIndexOf(':');
      String name = entry.substring(0, Math.max(0, colon)).trim();
      String limits = entry.substring(colon + 1);
      Optional<Specification> read = Specification.parse(limits, single);
      if (!read.isPresent() && !Names.same(limits, "none")) {
        throw InputException.at(
            key,
            "cannot read \""
                + entry.trim()
                + "\" as limits. Type them as "
                + example
                + ", the lower first; or for each drug its own, as name:"
                + example
                + " with semicolons between.");
      }
      if (byName.keySet().stream().anyMatch(other -> Names.same(other, name))) {
        throw InputException.at(
            key,
            "limits are given twice"
                + (name.isEmpty() ? "" : " for " + name)
                + ". Give them once.");
      }
      byName.put(name, read);
    }
    return new Specifications(byName);
  }

  /** The same for limits in percent of a claim or of a known value. */
  public static Specifications inPercent(String key, @Nullable String text, String example) {
    Specifications all = parse(key, text, Specification.Single.REFUSED, example);
    if (!all.byName.values().stream()
        .allMatch(one -> one.map(Specification::isInPercent).orElse(true))) {
      throw InputException.at(
          key, "give the limits in percent, such as " + example + ", not as \"" + text + "\".");
    }
    return all;
  }

  /** The same under the components' own names; an error for a name that is none of theirs. */
  public Specifications among(String key, List<Component> components) {
    Map<String, Optional<Specification>> named = new LinkedHashMap<>();
    byName.forEach(
        (name, limits) ->
            named.put(
                name.equals(ALL)
                    ? ALL
                    : Component.index(components).require(key, name, "component").name(),
                limits));
    return new Specifications(named);
  }

  /** The same with a component's own limits, or with none for it. */
  public Specifications with(String component, Optional<Specification> limits) {
    Map<String, Optional<Specification>> more = new LinkedHashMap<>(byName);
    more.put(component, limits);
    return new Specifications(more);
  }

  /** Whether anything is said of a component, if only that it has no limits. */
  public boolean covers(Component component) {
    return byName.containsKey(component.name()) || byName.containsKey(ALL);
  }

  public Optional<Specification> of(Component component) {
    return byName.getOrDefault(component.name(), byName.getOrDefault(ALL, Optional.empty()));
  }

  /** These limits, or where they do not cover the component, the others. */
  public Optional<Specification> of(Component component, Optional<Specification> otherwise) {
    return covers(component) ? of(component) : otherwise;
  }

  /** Whether any component has limits. */
  public boolean hasLimits() {
    return byName.values().stream().anyMatch(Optional::isPresent);
  }
}
