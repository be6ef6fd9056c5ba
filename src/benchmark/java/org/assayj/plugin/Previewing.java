package org.assayj.plugin;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import org.assayj.Progress;
import org.assayj.benchmark.Data;
import org.assayj.plugin.command.Invocation;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Preview;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Session;
import org.assayj.report.PixelSurface;
import org.assayj.study.Study;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** From a changed setting in a dialog to the painted preview, for 20 spectra. */
@State(Scope.Benchmark)
public class Previewing {
  @Param({"1", "10"})
  public int size;

  @Setup
  public void open() {
    Study study = Data.binary(2000 * size + 1);
    OpenSpectra set = new OpenSpectra("benchmark", study.spectra(), List.of());
    set.setSheet(study.sheet());
    Session.current().open(set, true);
  }

  @Benchmark
  public BufferedImage ratio() {
    return preview("Ratio Difference", Map.of("analyte", "x", "wavelengths", "243,273"));
  }

  @Benchmark
  public BufferedImage derivative() {
    return preview(
        "Derivative Ratio", Map.of("analyte", "x", "order", "1", "delta", "8", "read", "250"));
  }

  @Benchmark
  public BufferedImage automatic() {
    return preview("Derivative Subtraction", Map.of());
  }

  private static BufferedImage preview(String label, Map<String, String> options) {
    Preview preview =
        Invocation.of(label, options).command().preview(new Run(label, Progress.NONE), "");
    if (preview.problem.isPresent()) {
      throw new IllegalStateException(preview.problem.get().message());
    }
    return PixelSurface.image(preview.drawing, 1);
  }
}
