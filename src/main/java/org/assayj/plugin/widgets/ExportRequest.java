package org.assayj.plugin.widgets;

import ij.IJ;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.assayj.report.Drawing;
import org.jspecify.annotations.Nullable;

/** Carries what a window shows to the dialog of Export Figure, which ImageJ opens by its label. */
public final class ExportRequest {
  private static final AtomicReference<@Nullable ExportRequest> WAITING = new AtomicReference<>();

  public final Drawing drawing;

  /** The options that find the drawing; none where the command is to look for it among the runs. */
  public final Map<String, String> options;

  private ExportRequest(Drawing drawing, Map<String, String> options) {
    this.drawing = drawing;
    this.options = options;
  }

  static void send(Drawing drawing, Map<String, String> options) {
    WAITING.set(new ExportRequest(drawing, options));
    IJ.doCommand("Export Figure");
  }

  /** The request that the dialog is opened for; empty if it is opened from the menu. */
  public static Optional<ExportRequest> take() {
    return Optional.ofNullable(WAITING.getAndSet(null));
  }
}
