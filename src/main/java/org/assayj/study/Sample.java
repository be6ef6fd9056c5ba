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
   * @param known the concentrations that the sheet states
   * @param details the cells of the documented columns, such as lane or day, by lower-case header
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

  @Internal
  public boolean isExcluded() {
    return role == Role.EXCLUDED;
  }

  /** Why it is excluded; empty text if no reason is given, or it is not excluded. */
  @Internal
  public String reason() {
    return isExcluded() ? cell(Heading.REASON).map(cell -> cell.text).orElse("") : "";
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
    Map<String, String> cells = new LinkedHashMap<>();
    details.forEach(detail -> cells.put(detail.header.key, detail.text));
    return Collections.unmodifiableMap(cells);
  }

  /** The concentrations that are stated, without the zeros that a role implies. */
  @Internal
  public Map<Component, Double> stated() {
    return Collections.unmodifiableMap(known);
  }

  @Internal
  public List<Detail> cells() {
    return details;
  }

  @Internal
  public Optional<Detail> cell(Heading heading) {
    return Lists.first(details, detail -> detail.is(heading));
  }

  /**
   * The label claim, purity or the like of a component. For a lone one, also a cell that names
   * none.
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

  /** The batch, day or the like in the form that is compared; empty text for none. */
  @Internal
  public String key(Heading heading) {
    return cell(heading).map(Detail::key).orElse("");
  }

  /** The dilution, weight or the like; an error if the cell holds no number. */
  @Internal
  public OptionalDouble number(Heading heading) {
    return cell(heading)
        .map(one -> OptionalDouble.of(one.amountOf(this)))
        .orElse(OptionalDouble.empty());
  }

  /** The same row with further cells, which take the place of those under the same header. */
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
    changed.computeIfPresent(component, (same, value) -> Numbers.significant(value * factor, 15));
    return new Sample(name, role, changed, details);
  }

  /** The same row under another name. */
  Sample withName(String newName) {
    return new Sample(newName, role, known, details);
  }
}
