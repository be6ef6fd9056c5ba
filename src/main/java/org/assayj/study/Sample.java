package org.assayj.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.NameIndex;
import org.assayj.Numbers;

/** One row of a sample sheet. */
public final class Sample {
  private final String name;
  private final Role role;
  private final Map<Component, Double> known;
  private final List<Detail> details;

  /**
   * Makes a row.
   *
   * @param name the name of the spectrum or lane
   * @param role what the sample is for
   * @param known the concentrations that the sheet states, each in its component's unit
   * @param details the cells of the documented columns, such as "lane" or "dilution", by lower-case
   *     header. Write numbers with a decimal point
   * @throws InputException if a concentration is negative or not finite
   */
  public Sample(String name, Role role, Map<Component, Double> known, Map<String, String> details) {
    this(
        name,
        role,
        known,
        Lists.map(
            details.entrySet(),
            cell -> new Detail(Header.of(cell.getKey()).under(cell.getKey()), cell.getValue())));
  }

  /**
   * A row whose cells have been read already.
   *
   * @hidden
   */
  @Internal
  public Sample(String name, Role role, Map<Component, Double> known, List<Detail> details) {
    this.name = name;
    this.role = role;
    this.known = new LinkedHashMap<>(known);
    this.details = Lists.copy(details);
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

  /**
   * Makes the row of a sample of which nothing is known.
   *
   * @param name the name of the spectrum or lane
   * @return a row with the role {@link Role#UNKNOWN}
   */
  public static Sample unknown(String name) {
    return new Sample(name, Role.UNKNOWN, Collections.emptyMap(), Collections.emptyMap());
  }

  /** {@return the name of the spectrum or lane} */
  public String name() {
    return name;
  }

  /** {@return what the sample is for} */
  public Role role() {
    return role;
  }

  /**
   * Whether the sample counts nowhere.
   *
   * @hidden
   */
  @Internal
  public boolean isExcluded() {
    return role == Role.EXCLUDED;
  }

  /**
   * Why it is excluded; empty text if no reason is given, or it is not excluded.
   *
   * @hidden
   */
  @Internal
  public String reason() {
    return isExcluded() ? cell(Heading.REASON).map(cell -> cell.text).orElse("") : "";
  }

  /**
   * Gives the known concentration of a component.
   *
   * @param component a component of the sheet
   * @return the concentration in the component's unit. Where none is stated, it is 0 in a standard
   *     or a blank, and else empty
   */
  public OptionalDouble known(Component component) {
    Double value = known.get(component);
    if (value != null) {
      return OptionalDouble.of(value);
    }
    return role == Role.STANDARD || role == Role.BLANK
        ? OptionalDouble.of(0)
        : OptionalDouble.empty();
  }

  /** {@return the cells of the documented columns that are filled in, by lower-case header} */
  public Map<String, String> details() {
    Map<String, String> cells = new LinkedHashMap<>();
    details.forEach(detail -> cells.put(detail.header.key, detail.text));
    return Collections.unmodifiableMap(cells);
  }

  /**
   * The concentrations that are stated, without the zeros that a role implies.
   *
   * @hidden
   */
  @Internal
  public Map<Component, Double> stated() {
    return Collections.unmodifiableMap(known);
  }

  /**
   * The filled cells beyond the name, the role and the concentrations.
   *
   * @hidden
   */
  @Internal
  public List<Detail> cells() {
    return details;
  }

  /**
   * The first cell under a heading.
   *
   * @hidden
   */
  @Internal
  public Optional<Detail> cell(Heading heading) {
    return Lists.first(details, detail -> detail.is(heading));
  }

  /**
   * The label claim, purity or the like of a component. For a lone one, also a cell that names
   * none.
   *
   * @hidden
   */
  @Internal
  public Optional<Detail> cell(Heading heading, Component component, boolean alone) {
    if (!cell(heading).isPresent()) {
      return Optional.empty();
    }
    NameIndex<Detail> cells =
        new NameIndex<>(
            Lists.filter(details, one -> one.is(heading)), one -> one.header.component());
    Optional<Detail> named =
        cells.find("samples", Header.plainBrackets(component.name()).replace('_', ' '));
    return named.isPresent() || !alone ? named : cells.find("samples", "");
  }

  /**
   * The batch, day or the like in the form that is compared; empty text for none.
   *
   * @hidden
   */
  @Internal
  public String key(Heading heading) {
    return cell(heading).map(Detail::key).orElse("");
  }

  /**
   * The dilution, weight or the like; an error if the cell holds no number.
   *
   * @hidden
   */
  @Internal
  public OptionalDouble number(Heading heading) {
    return cell(heading)
        .map(one -> OptionalDouble.of(one.amountOf(this)))
        .orElse(OptionalDouble.empty());
  }

  /**
   * The same row with further cells, which take the place of those under the same header.
   *
   * @hidden
   */
  @Internal
  public Sample with(List<Detail> more) {
    Map<String, Detail> all = new LinkedHashMap<>();
    Stream.concat(details.stream(), more.stream()).forEach(one -> all.put(one.header.key, one));
    return new Sample(name, role, known, new ArrayList<>(all.values()));
  }

  Sample without(Predicate<Detail> unwanted) {
    return details.stream().anyMatch(unwanted)
        ? new Sample(name, role, known, Lists.filter(details, unwanted.negate()))
        : this;
  }

  /** The same row with one concentration multiplied. */
  Sample times(Component component, double factor) {
    Map<Component, Double> changed = new LinkedHashMap<>(known);
    changed.computeIfPresent(component, (same, value) -> Numbers.tidy(value * factor));
    return new Sample(name, role, changed, details);
  }

  /** The same row under another name. */
  Sample withName(String newName) {
    return new Sample(newName, role, known, details);
  }
}
