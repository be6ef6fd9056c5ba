package org.assayj;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Sorts things into groups. */
@Internal
public final class Groups {
  private Groups() {}

  /** The items that have equal keys, in the order of first appearance. */
  public static <T, K> List<List<T>> by(Collection<T> items, Function<T, K> key) {
    return new ArrayList<>(
        items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, toList())).values());
  }
}
