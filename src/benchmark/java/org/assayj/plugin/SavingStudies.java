package org.assayj.plugin;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Random;
import javax.imageio.ImageIO;
import org.assayj.Progress;
import org.assayj.example.SimulatedPlate;
import org.assayj.plugin.command.Invocation;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Runner;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.options.OptionText;

/**
 * Times the first saving and opening of a large study, which nobody does often enough to warm Java
 * up. The arguments are an empty folder, and jpg or tif.
 */
public final class SavingStudies {
  private SavingStudies() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    writeScans(folder);
    run(
        "Import Spectra",
        "spectra=["
            + folder.resolve("scans")
            + "] samples=["
            + folder.resolve("samples.csv")
            + "]");
    run("Ratio Difference", "analyte=x wavelengths=243,273");
    run("Validate Method", "");
    double[] amounts = {0.5, 1, 1.5, 2, 3, 4, 1.2, 2.5, 2.5, 2.5};
    SimulatedPlate drawn = SimulatedPlate.ofCoughSyrup(amounts, amounts).surround(0).noise(2, 1);
    BufferedImage photo =
        drawn.pixelsPerMm(Math.sqrt(12e6 / drawn.widthMm() / SimulatedPlate.HEIGHT_MM)).picture();
    System.out.printf(
        Locale.ROOT, "Plates of %.1f megapixels%n", photo.getWidth() * photo.getHeight() / 1e6);
    for (int plate = 0; plate < 10; plate++) {
      // A study holds equal files once.
      photo.getGraphics().fillRect(0, 0, 8 * (plate + 1), 8);
      Path file = folder.resolve("plate" + plate + "." + arguments[1]);
      ImageIO.write(photo, arguments[1], file.toFile());
      run("Analyze Plate", "image=[" + file + "]");
    }
    Path study = folder.resolve("large.assayj");
    time("Save Study", "save=[" + study + "]");
    Session.restart();
    time("Open Study", "study=[" + study + "]");
    System.out.printf(Locale.ROOT, "%.0f MB%n", Files.size(study) / 1e6);
  }

  /** A thousand files of 2,001 points, of which the first ten are standards. */
  private static void writeScans(Path folder) throws IOException {
    Files.createDirectories(folder.resolve("scans"));
    Random random = new Random(1);
    StringBuilder sheet = new StringBuilder("sample,role,x,y\n");
    for (int n = 0; n < 1000; n++) {
      int x = n >= 5 && n < 10 ? 0 : 4 + 2 * (n % 5);
      int y = n < 5 ? 0 : 4 + 2 * (n % 5);
      sheet.append("s" + n + (n < 10 ? ",standard," : ",validation,") + x + "," + y + "\n");
      StringBuilder scan = new StringBuilder("nm,Abs\n");
      for (int point = 2000; point <= 4000; point++) {
        double nm = point / 10.0;
        double value = x * band(nm, 243) + y * band(nm, 273) + 0.0005 * random.nextGaussian();
        scan.append(nm).append(',').append(Math.round(value * 1e5) / 1e5).append('\n');
      }
      Files.writeString(folder.resolve("scans").resolve("s" + n + ".csv"), scan);
    }
    Files.writeString(folder.resolve("samples.csv"), sheet);
  }

  private static double band(double nm, double top) {
    return 0.06 * Math.exp(-Math.pow((nm - top) / 30, 2));
  }

  private static void run(String label, String options) {
    Runner.perform(
        Invocation.of(label, OptionText.parse(options)).command(), new Run(label, Progress.NONE));
  }

  private static void time(String label, String options) {
    Duration before = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    long start = System.nanoTime();
    run(label, options);
    System.out.printf(
        Locale.ROOT,
        "%s: %.1f s, and %.1f s of CPU%n",
        label,
        (System.nanoTime() - start) / 1e9,
        ProcessHandle.current().info().totalCpuDuration().orElseThrow().minus(before).toMillis()
            / 1e3);
  }
}
