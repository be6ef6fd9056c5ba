package org.assayj.validation;

import org.assayj.Internal;
import org.assayj.study.Specifications;

/** What an assay is held against, as its options give it or as a saved method keeps it. */
@Internal
public final class Criteria {
  public static final Criteria NONE = new Criteria(Specifications.NONE, Specifications.NONE);

  /** For the mean of a batch, in percent of the label claim. */
  public final Specifications assay;

  /** For the recovery of each check standard, in percent. */
  public final Specifications check;

  public Criteria(Specifications assay, Specifications check) {
    this.assay = assay;
    this.check = check;
  }
}
