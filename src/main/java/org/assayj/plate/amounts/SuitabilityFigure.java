package org.assayj.plate.amounts;

import java.util.Optional;
import org.assayj.Internal;
import org.assayj.Names;
import org.assayj.study.Specification;
import org.assayj.study.Specifications;
import org.jspecify.annotations.Nullable;

/**
 * What a plate's suitability is measured by, with the limits that hold where a method sets none.
 */
@Internal
public enum SuitabilityFigure {
  /** Nearer to origin or front, bands separate badly. */
  RF("Rf", Specification.Single.REFUSED, "0.20-0.80", true),
  CAPACITY("k'", Specification.Single.LEAST, "0.25-4", false),
  SELECTIVITY("Selectivity", Specification.Single.LEAST, "1.1", false),
  /** Two like Gaussian bands are then apart down to the baseline. */
  RESOLUTION("Resolution", Specification.Single.LEAST, "1.5", true),
  /** The symmetry factor of Ph. Eur. 2.2.46. */
  TAILING("Tailing", Specification.Single.MOST, "0.8-1.8", true),
  /** What assays commonly ask of replicate injections under USP 621. */
  RSD("Replicate RSD %", Specification.Single.MOST, "2.0", true);

  private final String title;
  private final Specification.Single single;
  private final String example;
  private final boolean exampleIsDefault;

  SuitabilityFigure(
      String title, Specification.Single single, String example, boolean exampleIsDefault) {
    this.title = title;
    this.single = single;
    this.example = example;
    this.exampleIsDefault = exampleIsDefault;
  }

  /** The key of the option that sets its limits. */
  public String key() {
    return Names.key(name());
  }

  public Specifications read(@Nullable String text) {
    return Specifications.parse(key(), text, single, example);
  }

  /** Whether it is only as good as the origin and the front. */
  boolean restsOnRf() {
    return this == RF || this == CAPACITY || this == SELECTIVITY;
  }

  Optional<Specification> usual() {
    return exampleIsDefault ? Specification.parse(example, single) : Optional.empty();
  }

  @Override
  public String toString() {
    return title;
  }
}
