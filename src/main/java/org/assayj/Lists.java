package org.assayj;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * The everyday operations on lists, which Java 8 has only as chains of streams. Each keeps the
 * order. They are plain loops, since streams are slow in a Java that has just started.
 */
@Internal
public final class Lists {
  private Lists() {}

  /** A copy that cannot be changed. */
  public static <T> List<T> copy(Collection<? extends T> items) {
    return Collections.unmodifiableList(new ArrayList<>(items));
  }

  public static <T> List<T> of(int size, IntFunction<? extends T> item) {
    List<T> items = new ArrayList<>();
    for (int place = 0; place < size; place++) {
      items.add(item.apply(place));
    }
    return items;
  }

  /** The numbers from 0 to below the size. */
  public static List<Integer> places(int size) {
    return of(size, place -> place);
  }

  public static <T, R> List<R> map(Collection<T> items, Function<? super T, ? extends R> change) {
    List<R> changed = new ArrayList<>(items.size());
    for (T item : items) {
      changed.add(change.apply(item));
    }
    return changed;
  }

  /** What the function gives for the items, each once. */
  public static <T, R> List<R> distinct(
      Collection<T> items, Function<? super T, ? extends R> change) {
    return new ArrayList<>(new LinkedHashSet<R>(map(items, change)));
  }

  public static <T> List<T> filter(Collection<T> items, Predicate<? super T> wanted) {
    List<T> kept = new ArrayList<>();
    for (T item : items) {
      if (wanted.test(item)) {
        kept.add(item);
      }
    }
    return kept;
  }

  public static <T> Optional<T> first(Collection<T> items, Predicate<? super T> wanted) {
    for (T item : items) {
      if (wanted.test(item)) {
        return Optional.of(item);
      }
    }
    return Optional.empty();
  }

  public static <T> String join(
      Collection<T> items, Function<? super T, String> text, String between) {
    return String.join(between, map(items, text));
  }

  /** The items that have equal keys, in the order of first appearance. */
  public static <T, K> List<List<T>> groups(Collection<T> items, Function<T, K> key) {
    Map<K, List<T>> groups = new LinkedHashMap<>();
    for (T item : items) {
      groups.computeIfAbsent(key.apply(item), absent -> new ArrayList<>()).add(item);
    }
    return new ArrayList<>(groups.values());
  }
}
