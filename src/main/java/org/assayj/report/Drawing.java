package org.assayj.report;

import org.assayj.Internal;

/** Anything that can be drawn on a surface, and so shown or saved. */
@Internal
public interface Drawing {
  String title();

  /** The natural size, in pixels at 96 dpi. */
  int width();

  int height();

  /** Whether it shows the working, which a report prints only on request. */
  default boolean isWorking() {
    return false;
  }

  /** The form that journals print, whose notes are left to the caption. */
  default Drawing plain() {
    return this;
  }

  /** What a caption should say of it. */
  default String caption() {
    return title() + ".";
  }

  void paint(Surface surface, double width, double height);
}
