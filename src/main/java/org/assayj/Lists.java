package org.assayj;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The everyday operations on lists, which Java 8 has only as chains of streams. Each keeps the
 * order.
 */
@Internal
public final class Lists {
  private Lists() {}

  /** A copy that cannot be changed. */
  public static <T> List<T> copy(Collection<? extends T> items) {
    return Collections.unmodifiableList(new ArrayList<>(items));
  }

  public static <T> List<T> of(int size, IntFunction<? extends T> item) {
    return IntStream.range(0, size).mapToObj(item).collect(toList());
  }

  /** The numbers from 0 to below the size. */
  public static List<Integer> places(int size) {
    return of(size, place -> place);
  }

  public static <T, R> List<R> map(Collection<T> items, Function<? super T, ? extends R> change) {
    return items.stream().map(change).collect(toList());
  }

  /** What the function gives for the items, each once. */
  public static <T, R> List<R> distinct(
      Collection<T> items, Function<? super T, ? extends R> change) {
    return items.stream().map(change).distinct().collect(toList());
  }

  public static <T> List<T> filter(Collection<T> items, Predicate<? super T> wanted) {
    return items.stream().filter(wanted).collect(toList());
  }

  public static <T> Optional<T> first(Collection<T> items, Predicate<? super T> wanted) {
    return items.stream().filter(wanted).findFirst();
  }

  public static <T> String join(
      Collection<T> items, Function<? super T, String> text, String between) {
    return items.stream().map(text).collect(joining(between));
  }

  /** The items that have equal keys, in the order of first appearance. */
  public static <T, K> List<List<T>> groups(Collection<T> items, Function<T, K> key) {
    return new ArrayList<>(
        items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, toList())).values());
  }
}
