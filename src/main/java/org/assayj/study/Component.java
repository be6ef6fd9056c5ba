package org.assayj.study;

import java.util.List;
import org.assayj.Internal;
import org.assayj.NameIndex;
import org.jspecify.annotations.Nullable;

/** A substance that the sample sheet has a column for. */
public final class Component {
  private final String name;
  private final String unit;

  /**
   * Makes a component. Two are equal if both name and unit are, to the letter.
   *
   * @param name the substance, such as "caffeine"
   * @param unit the unit of its concentrations, such as "µg/mL"; empty text for none
   */
  public Component(String name, String unit) {
    this.name = name;
    this.unit = unit;
  }

  /** {@return the name of the substance} */
  public String name() {
    return name;
  }

  /** {@return the unit of its concentrations; empty text where the sheet gives none} */
  public String unit() {
    return unit;
  }

  /**
   * The name with its unit in brackets, as a column header or axis label.
   *
   * @hidden
   */
  @Internal
  public String header() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  /**
   * Finds components by name, by header, or without the brackets that end a name.
   *
   * @hidden
   */
  @Internal
  public static NameIndex<Component> index(List<Component> components) {
    return new NameIndex<>(components, Component::name)
        .or(Component::header)
        .or(one -> one.name.replaceFirst("\\s*[(\\[][^(\\[]*[)\\]]$", ""));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Component
        && name.equals(((Component) other).name)
        && unit.equals(((Component) other).unit);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + unit.hashCode();
  }

  /** {@return the component's name} */
  @Override
  public String toString() {
    return name;
  }
}
