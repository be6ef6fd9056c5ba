package org.assayj.plate.bands;

/** Which way the peaks of a scanner's traces point. */
public enum PeakDirection {
  /** As in absorbance and fluorescence. */
  UP,
  /** As in the light that comes back from a plate with dark bands. */
  DOWN
}
