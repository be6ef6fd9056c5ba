package org.assayj.resolve.model;

import org.assayj.Internal;

/** What may happen to a sample at the bench, and not to the standards. */
@Internal
public enum Upset {
BASELINE("a shifted or sloping baseline"),
TURBIDITY("turbidity, or a blank that was not subtracted"),
SHIFT("a shift of the wavelengths, or another slit"),
SPIKE("a spike"),
FOREIGN("a foreign absorber, such as an impurity or an excipient");

private final String words;

Upset(String words) { this.words = words; }

@Override public String toString() { return words; }
}
