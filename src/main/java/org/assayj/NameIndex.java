package org.assayj;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Finds things by a typed name. The closest kind of match wins: to the letter; then whatever the
 * case and spacing; then whatever the file extension; then by each further name in turn. Two things
 * that match equally well are never chosen between.
 */
@Internal
public final class NameIndex<T> {
  private final Collection<T> things;
  private final Function<T, String> name;
  private final List<Function<String, List<T>>> tiers = new ArrayList<>();

  public NameIndex(Collection<T> things, Function<T, String> name) {
    this.things = Lists.copy(things);
    this.name = name;
    tier(name, String::trim);
    or(name);
  }

  /** Adds a further name of each thing, such as that of its file. */
  public NameIndex<T> or(Function<T, String> alias) {
    tier(alias, Names::key);
    tier(alias, text -> Names.key(Names.withoutExtension(text)));
    return this;
  }

  /** A tier is indexed when it is first asked, since most names are found to the letter. */
  private void tier(Function<T, String> alias, UnaryOperator<String> form) {
    Map<String, List<T>> index = new HashMap<>();
    tiers.add(
        typed -> {
          if (index.isEmpty()) {
            index.putAll(things.stream().collect(Collectors.groupingBy(alias.andThen(form))));
          }
          return index.getOrDefault(form.apply(typed), Collections.emptyList());
        });
  }

  /** All that match best; several where the name is ambiguous. */
  public List<T> all(String typed) {
    return tiers.stream()
        .map(tier -> tier.apply(typed))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(Collections.emptyList());
  }

  /** The one thing that an option names; empty if there is none, and an error for several. */
  public Optional<T> find(String option, String typed) {
    List<T> found = all(typed);
    if (found.size() > 1) {
      throw InputException.at(
          option,
          "\""
              + typed
              + "\" fits "
              + found.size()
              + " names equally well: "
              + Names.list(found, name)
              + ". Give one of them to the letter, or rename one.");
    }
    return found.stream().findFirst();
  }

  /** The same, with an error that lists the names where there is no such thing. */
  public T require(String option, String typed, String kind) {
    return find(option, typed)
        .orElseThrow(
            () ->
                InputException.at(
                    option,
                    "there is no "
                        + kind
                        + " \""
                        + typed
                        + "\". Choose from "
                        + Names.list(things, name)
                        + "."));
  }
}
