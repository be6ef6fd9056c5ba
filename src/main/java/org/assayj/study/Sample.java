package org.assayj.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.assayj.InputException;
import org.assayj.Numbers;

/** One row of a sample sheet. */
public final class Sample {
  private final String name;
  private final Role role;
  private final Map<Component, Double> known;
  private final Map<String, String> details;

  /**
   * Makes a row.
   *
   * @param known the concentrations that the sheet states
   * @param details the cells of the documented columns, such as lane or day, by lower-case header
   */
  public Sample(String name, Role role, Map<Component, Double> known, Map<String, String> details) {
    this.name = name;
    this.role = role;
    this.known = new LinkedHashMap<>(known);
    this.details = new LinkedHashMap<>(details);
    known.forEach(
        (component, value) -> {
          if (!(value >= 0) || value.isInfinite()) {
            throw new InputException(
                "Sample \""
                    + name
                    + "\" has "
                    + Numbers.exact(value)
                    + " for "
                    + component
                    + ". A concentration must be zero or more.");
          }
        });
  }

  /** A sample that the sheet has no row for. */
  public static Sample unknown(String name) {
    return new Sample(name, Role.UNKNOWN, Collections.emptyMap(), Collections.emptyMap());
  }

  public String name() {
    return name;
  }

  public Role role() {
    return role;
  }

  /** The stated concentration. An empty cell means none in a standard or blank, else not known. */
  public OptionalDouble known(Component component) {
    Double value = known.get(component);
    if (value != null) {
      return OptionalDouble.of(value);
    }
    return role == Role.STANDARD || role == Role.BLANK
        ? OptionalDouble.of(0)
        : OptionalDouble.empty();
  }

  /** The cells of the documented columns that are filled in, by lower-case header. */
  public Map<String, String> details() {
    return Collections.unmodifiableMap(details);
  }

  /** The same row under another name. */
  Sample withName(String newName) {
    return new Sample(newName, role, known, details);
  }
}
