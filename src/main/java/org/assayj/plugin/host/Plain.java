package org.assayj.plugin.host;

import java.io.File;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.assayj.Lists;
import org.assayj.Numbers;
import org.jspecify.annotations.Nullable;
import org.scijava.io.location.FileLocation;

/** The plain values of any scripting language: text, numbers, files and lists. */
public final class Plain {
  private Plain() {}

  /** A single value as it would be typed; empty for anything else. */
  public static Optional<String> text(@Nullable Object value) {
    if (value instanceof Number && !(value instanceof Long)) {
      return Optional.of(Numbers.exact(number((Number) value)));
    }
    boolean word =
        value instanceof CharSequence
            || value instanceof Character
            || value instanceof Long
            || value instanceof Boolean
            || value instanceof Enum;
    return word ? Optional.of(String.valueOf(value)) : file(value).map(File::getAbsolutePath);
  }

  public static Optional<File> file(@Nullable Object value) {
    if (value instanceof FileLocation) {
      return Optional.of(((FileLocation) value).getFile());
    }
    if (value instanceof Path) {
      return Optional.of(((Path) value).toFile());
    }
    return value instanceof File ? Optional.of((File) value) : Optional.empty();
  }

  /** A float goes by way of its text, so that 209.1 stays 209.1. */
  static double number(Number value) {
    return value instanceof Float ? Double.parseDouble(value.toString()) : value.doubleValue();
  }

  /** The items of a list or an array; empty for anything else. */
  public static Optional<List<?>> items(@Nullable Object value) {
    if (value instanceof Collection) {
      return Optional.of(new ArrayList<>((Collection<?>) value));
    }
    return value != null && value.getClass().isArray()
        ? Optional.of(Lists.of(Array.getLength(value), i -> Array.get(value, i)))
        : Optional.empty();
  }

  /** The items of a list that holds numbers and nothing else. */
  public static Optional<double[]> numbers(@Nullable Object value) {
    return items(value)
        .filter(all -> !all.isEmpty() && all.stream().allMatch(Number.class::isInstance))
        .map(all -> all.stream().mapToDouble(one -> number((Number) one)).toArray());
  }

  /** What a value is, for a message. */
  public static String kind(@Nullable Object value) {
    return value == null
        ? "null"
        : items(value).isPresent() && !HeldTables.isTable(value)
            ? "a list"
            : "a value of type " + value.getClass().getSimpleName();
  }
}
