package org.assayj.resolve.multivariate;

import org.assayj.stats.FactorRegression;

/** PCR: regression on the principal components of the standards' spectra. */
public final class PrincipalComponentRegression extends FactorMethod {

  /** Each fold needs its own principal components, so more standards than this go in groups. */
  private static final int MOST_SINGLY = 80;

  /** The usual tenfold cross-validation. */
  private static final int GROUPS = 10;

  public PrincipalComponentRegression() {
    super("Principal Component Regression", FactorRegression.PCR);
  }

  @Override
  int mostFolds(int standards) {
    return standards <= MOST_SINGLY ? standards : GROUPS;
  }
}
