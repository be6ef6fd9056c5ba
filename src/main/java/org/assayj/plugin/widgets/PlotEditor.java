package org.assayj.plugin.widgets;

import java.util.Optional;
import org.assayj.report.Figure;

/** What a window makes of clicks and drags on its plot. A drag that it does not take zooms. */
public interface PlotEditor {
  /** A click at an x value, perhaps on a curve. */
  void click(double x, Optional<Figure.Series> curve, boolean shift);

  /** Whether a drag across the plot sets a range just now. */
  default boolean takesRange() {
    return false;
  }

  default void range(double from, double to) {}

  default boolean canMove(Figure.Mark mark) {
    return false;
  }

  /** A mark, or one end of it, has been dragged from one x value to another. */
  default void move(Figure.Mark mark, double from, double to) {}
}
