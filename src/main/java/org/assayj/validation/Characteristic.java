package org.assayj.validation;

/** What a validation shows of a method. The words are stable, for macros to test. */
public enum Characteristic {
  LINEARITY("Linearity", true),
  RANGE("Range", false),
  DETECTION("Detection limits", false),
  ACCURACY("Accuracy", true),
  REPEATABILITY("Repeatability", true),
  INTERMEDIATE("Intermediate precision", true),
  SPECIFICITY("Specificity", true),
  ROBUSTNESS("Robustness", false),
  PREDICTION("Prediction", false);

  private final String label;

  /** Whether ICH Q2(R2) asks for it in the validation of every assay. */
  final boolean required;

  Characteristic(String label, boolean required) {
    this.label = label;
    this.required = required;
  }

  @Override
  public String toString() {
    return label;
  }
}
