package org.assayj.plugin;

import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import org.assayj.Progress;
import org.assayj.example.SimulatedPlate;
import org.assayj.plugin.command.Invocation;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Runner;
import org.assayj.report.Table;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The whole command Analyze Plate on a JPEG file of 12 megapixels, beside ImageJ's opening it. */
@State(Scope.Benchmark)
public class AnalyzingPlates {
  @Param({"1", "10"})
  public int size;

  private Path photo;

  @Setup
  public void photograph() throws IOException {
    double[] amounts = {0.5, 1, 1.5, 2, 3, 4, 1.2, 2.5, 2.5, 2.5};
    SimulatedPlate plate =
        SimulatedPlate.ofCoughSyrup(amounts, amounts).tilt(2).surround(0).noise(2, 1);
    photo = Files.createTempFile("plate", ".jpg");
    ImageIO.write(
        plate
            .pixelsPerMm(Math.sqrt(12e6 * size / plate.widthMm() / SimulatedPlate.HEIGHT_MM))
            .picture(),
        "jpg",
        photo.toFile());
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(photo);
  }

  @Benchmark
  public ImagePlus open() {
    return IJ.openImage(photo.toString());
  }

  @Benchmark
  public Table analyze() {
    return Runner.perform(
        Invocation.of("Analyze Plate", Map.of("image", photo.toString())).command(),
        new Run("Analyze Plate", Progress.NONE));
  }
}
