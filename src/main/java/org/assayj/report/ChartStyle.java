package org.assayj.report;

import org.assayj.Internal;

/** How a chart is laid out and inked. */
@Internal
public final class ChartStyle {
  /** Where the legend stands. */
  public enum LegendPlace {
    BELOW,
    BESIDE,
    NONE
  }

  /** With its title and grid lines, for windows, output folders and reports. */
  static final ChartStyle SCREEN = new ChartStyle(false, true, LegendPlace.BESIDE);

  final boolean printed;
  final boolean inColour;
  final LegendPlace legend;

  private ChartStyle(boolean printed, boolean inColour, LegendPlace legend) {
    this.printed = printed;
    this.inColour = inColour;
    this.legend = legend;
  }

  /** Without title and grid, and with narrow margins. */
  public static ChartStyle forPrint(boolean inColour, LegendPlace legend) {
    return new ChartStyle(true, inColour, legend);
  }
}
