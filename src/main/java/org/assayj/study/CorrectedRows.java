package org.assayj.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Warnings;

/**
 * Turns the weighed concentrations of a sheet into those of the claimed substance. The cells that
 * were used go, and every row is marked with what the calibration has in it. So the mark travels
 * with each result, and a corrected sheet that is corrected again stays as it is.
 */
@Internal
public final class CorrectedRows {
  private final List<Component> components;
  private final List<Sample> rows;
  private final Warnings warnings;

  private CorrectedRows(List<Component> components, List<Sample> rows, Warnings warnings) {
    this.components = components;
    this.rows = new ArrayList<>(rows);
    this.warnings = warnings;
  }

  /** For a calibration on the standards among these rows. */
  public static List<Sample> ofStandards(
      List<Component> components, List<Sample> rows, Warnings warnings) {
    CorrectedRows sheet = new CorrectedRows(components, rows, warnings);
    return sheet.correctEach(sheet::takeFromStandards);
  }

  /** For a calibration of an earlier day, whose marks are given. */
  static List<Sample> ofSavedMethod(
      List<Component> components, List<Sample> rows, List<Detail> marks, Warnings warnings) {
    CorrectedRows sheet =
        new CorrectedRows(
            components,
            Lists.map(rows, row -> row.without(Correction::isApplied).with(marks)),
            warnings);
    return sheet.correctEach(sheet::takeFromMethod);
  }

  private List<Sample> correctEach(BiConsumer<Correction, Component> step) {
    Predicate<Detail> asks =
        cell -> Correction.of(cell.header.heading).isPresent() && !Correction.isApplied(cell);
    for (Sample row : Lists.filter(rows, CorrectedRows::isWeighed)) {
      for (Detail cell : Lists.filter(row.cells(), asks)) {
        if (!cell.header.component().isEmpty()
            && components.stream().noneMatch(cell.header::isOf)) {
          throw cell.error(
              row,
              "is for none of the components "
                  + Names.list(components, Component::name)
                  + ". Correct the name in its header.");
        }
      }
    }
    for (Correction correction : Correction.values()) {
      components.forEach(component -> step.accept(correction, component));
    }
    return Lists.map(rows, row -> row.role() == Role.UNKNOWN ? row : row.without(asks));
  }

  private static boolean isWeighed(Sample row) {
    return row.role() == Role.STANDARD || row.role() == Role.VALIDATION;
  }

  private List<Sample> holding(Component component) {
    return Lists.filter(rows, row -> isWeighed(row) && row.known(component).orElse(0) > 0);
  }

  /** In a row that holds one component, a cell that names none is of that one. */
  private Optional<Double> asked(Correction correction, Sample row, Component component) {
    return correction.askedBy(
        row,
        component,
        components.stream().filter(one -> row.known(one).orElse(0) > 0).count() == 1);
  }

  private Optional<Double> applied(Correction correction, Component component) {
    return rows.stream()
        .map(row -> correction.appliedTo(row, component))
        .filter(Optional::isPresent)
        .map(Optional::get)
        .findFirst();
  }

  private void takeFromStandards(Correction correction, Component component) {
    List<Sample> standards = Lists.filter(holding(component), row -> row.role() == Role.STANDARD);
    List<Sample> asking =
        Lists.filter(standards, row -> asked(correction, row, component).isPresent());
    Optional<Double> earlier = applied(correction, component);
    if (earlier.isPresent() && !asking.isEmpty()) {
      throw new InputException(
          "The sample sheet has a "
              + correction
              + " for "
              + component
              + ", but its column \""
              + correction.applied
              + "\" says that the concentrations are corrected already. Remove one of the two.");
    }
    if (!asking.isEmpty()) {
      standards.removeAll(asking);
      if (!standards.isEmpty()) {
        throw new InputException(
            "Standard "
                + Names.list(standards, Sample::name)
                + " has no "
                + correction
                + " for "
                + component
                + ", as the others have. Fill it in for every standard, with "
                + correction.told(1)
                + " where there is nothing to correct.");
      }
      earlier =
          Optional.of(
              asking.stream()
                  .collect(
                      Collectors.averagingDouble(
                          row -> asked(correction, row, component).orElse(1.0))));
      warnOfUncorrected(correction, component);
    }
    correct(correction, component, earlier.isPresent());
    // An unknown without a row of its own has no mark yet.
    earlier.ifPresent(
        factor ->
            rows.replaceAll(
                row ->
                    correction.appliedTo(row, component).isPresent()
                        ? row
                        : row.with(Collections.singletonList(correction.mark(component, factor)))));
  }

  private void takeFromMethod(Correction correction, Component component) {
    boolean calibrated = applied(correction, component).isPresent();
    if (calibrated) {
      warnOfUncorrected(correction, component);
    } else if (ofUnknowns(correction, component).isEmpty()
        && holding(component).stream()
            .anyMatch(row -> asked(correction, row, component).isPresent())) {
      warnings.assumed(
          "The method was saved without a "
              + correction
              + " for "
              + component
              + ", so the sheet's corrects only the known values."
              + " If the method's own standards need it too, give it in the rows of the unknowns.");
    }
    correct(correction, component, calibrated);
  }

  private void warnOfUncorrected(Correction correction, Component component) {
    List<Sample> bare =
        Lists.filter(holding(component), row -> !asked(correction, row, component).isPresent());
    if (!bare.isEmpty()) {
      warnings.assumed(
          "The calibration of "
              + component
              + " has a "
              + correction
              + ", but "
              + Names.list(bare, Sample::name)
              + " has none, so its known value was taken as it stands. Fill in its "
              + correction
              + " to confirm or correct that.");
    }
  }

  private List<Double> ofUnknowns(Correction correction, Component component) {
    return rows.stream()
        .filter(row -> row.role() == Role.UNKNOWN)
        .map(row -> correction.askedBy(row, component, components.size() == 1))
        .filter(Optional::isPresent)
        .map(Optional::get)
        .distinct()
        .collect(Collectors.toList());
  }

  private void correct(Correction correction, Component component, boolean calibrated) {
    Set<Sample> holding = new HashSet<>(holding(component));
    holding.removeIf(row -> !asked(correction, row, component).isPresent());
    // Where only the unknowns say what the standards lack, Found is as weighed, and so must be what
    // it is compared with.
    List<Double> lacking =
        calibrated || holding.isEmpty()
            ? Collections.emptyList()
            : ofUnknowns(correction, component);
    if (lacking.size() > 1) {
      throw new InputException(
          "The unknowns give different values as the "
              + correction
              + " of "
              + component
              + ", so that of "
              + Names.list(Lists.filter(rows, holding::contains), Sample::name)
              + " cannot be compared with the standards'. Clear it in those rows.");
    }
    double basis = lacking.isEmpty() ? 1 : lacking.get(0);
    rows.replaceAll(
        row ->
            holding.contains(row)
                ? row.times(component, asked(correction, row, component).orElse(1.0) / basis)
                : row);
  }
}
