package org.assayj.report;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.assayj.Internal;

/** The pattern of a line. */
@Internal
public enum Dash {
  SOLID("solid"),
  DASHED("dashed"),
  DOTTED("dotted"),
  DASH_DOT("dash-dot"),
  LONG("long dashes"),
  DASH_DOT_DOT("dash-dot-dot");

  /** For each pattern the lengths of its strokes and gaps in turn. */
  private static final int[][] LENGTHS = {
    {}, {6, 4}, {2, 3}, {8, 3, 2, 3}, {13, 4}, {8, 2, 2, 2, 2, 2}
  };

  final String word;

  Dash(String word) {
    this.word = word;
  }

  int[] lengths() {
    return LENGTHS[Arrays.asList(values()).indexOf(this)].clone();
  }

  /** The lengths as SVG and PDF list them. */
  String listed() {
    return Arrays.stream(lengths()).mapToObj(Integer::toString).collect(Collectors.joining(" "));
  }
}
