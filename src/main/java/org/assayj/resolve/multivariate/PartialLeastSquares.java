package org.assayj.resolve.multivariate;

import org.assayj.stats.FactorRegression;

/** PLS1: factors that follow the analyte's concentration. */
public final class PartialLeastSquares extends FactorMethod {

  /** So many standards are left out one by one in about a second; more go in groups. */
  private static final int MOST_SINGLY = 300;

  /** With so many standards, leaving out a twentieth at a time hardly changes the model. */
  private static final int GROUPS = 20;

  public PartialLeastSquares() {
    super("Partial Least Squares", FactorRegression.PLS);
  }

  @Override
  int mostFolds(int standards) {
    return standards <= MOST_SINGLY ? standards : GROUPS;
  }
}
