package org.assayj.plugin.host;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.assayj.stats.Vectors;
import org.jspecify.annotations.Nullable;
import org.scijava.util.Types;

/**
 * An object of a class that Fiji has and the build cannot have, known only by the names of its
 * methods. A method that it lacks, or one that returns null, gives an absent duck.
 */
final class Duck {
  private final @Nullable Object target;

  Duck(@Nullable Object target) {
    this.target = target;
  }

  Duck call(String name, Object... arguments) {
    return method(name, arguments).map(method -> invoke(method, arguments)).orElse(new Duck(null));
  }

  /** The values of a method that takes a number, at these many numbers from the first on. */
  Optional<double[]> tabulate(String name, long first, int count) {
    return method(name, 0.0)
        .map(
            method ->
                Vectors.of(
                    count,
                    i -> invoke(method, (double) (first + i)).as(Double.class).orElse(Double.NaN)));
  }

  boolean has(String name, Object... arguments) {
    return method(name, arguments).isPresent();
  }

  <T> Optional<T> as(Class<T> type) {
    return Optional.ofNullable(target).filter(type::isInstance).map(type::cast);
  }

  /** Empty text if it is absent. */
  String text() {
    return Objects.toString(target, "");
  }

  private Optional<Method> method(String name, Object... arguments) {
    return target == null
        ? Optional.empty()
        : Arrays.stream(target.getClass().getMethods())
            .filter(method -> method.getName().equals(name) && takes(method, arguments))
            .findFirst();
  }

  private static boolean takes(Method method, Object... arguments) {
    return method.getParameterCount() == arguments.length
        && IntStream.range(0, arguments.length)
            .allMatch(i -> Types.box(method.getParameterTypes()[i]).isInstance(arguments[i]));
  }

  private Duck invoke(Method method, Object... arguments) {
    try {
      // A script's own class need not be public.
      method.setAccessible(true);
      return new Duck(method.invoke(target, arguments));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(method + " failed", e);
    }
  }
}
