package org.assayj.plugin.validate;

import java.util.ArrayList;
import java.util.List;
import org.assayj.Internal;
import org.assayj.report.Drawing;
import org.assayj.report.Surface;

/** A few lines under a heading, for a preview that has no plot to show. */
@Internal
public final class Notice implements Drawing {
  private static final int LONGEST_LINE = 84;

  private final String heading;
  private final List<String> lines = new ArrayList<>();

  public Notice(String heading, List<String> lines) {
    this.heading = heading;
    for (String line : lines) {
      this.lines.add(
          line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE - 1) + "…" : line);
    }
  }

  @Override
  public String title() {
    return heading;
  }

  @Override
  public int width() {
    return 640;
  }

  @Override
  public int height() {
    return 400;
  }

  @Override
  public void paint(Surface surface, double width, double height) {
    double step = Math.min(24, height / (lines.size() + 3));
    surface.label(heading, 16, 1.3 * step, 0.56 * step, Surface.Anchor.START, 0, true);
    for (int n = 0; n < lines.size(); n++) {
      surface.text(lines.get(n), 16, (n + 2.6) * step, 0.54 * step, Surface.Anchor.START, false);
    }
  }
}
