package org.assayj.example;

import java.util.Random;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.type.numeric.real.FloatType;
import org.apache.commons.math3.special.Erf;
import org.assayj.spectrum.Axis;
import org.assayj.spectrum.Range;

/**
 * A simulated multi-wavelength scan of a plate on which paracetamol and caffeine run together, with
 * a lamp's spectrum, uneven light, noise and a dark surround. Lanes are 50 pixels apart.
 */
public final class SimulatedScan {
  public static final int ORIGIN = 270;
  public static final int FRONT = 50;
  private static final int HEIGHT = 320;
  private static final int MARGIN = 14;
  private static final int SPACING = 50;

  private final Axis axis = Axis.even(new Range(220, 320), 4);
  private final double[] paracetamol;
  private final double[] caffeine;
  private double caffeineRf = 0.5;
  private boolean scattering;

  /** Takes the µg of each in every lane; up to 5 is usual. Both run to Rf 0.5. */
  public SimulatedScan(double[] paracetamol, double[] caffeine) {
    this.paracetamol = paracetamol.clone();
    this.caffeine = caffeine.clone();
  }

  public SimulatedScan caffeineAt(double rf) {
    caffeineRf = rf;
    return this;
  }

  /** A layer that follows Kubelka and Munk, in place of Beer's law. */
  public SimulatedScan scattering() {
    scattering = true;
    return this;
  }

  public double[] wavelengths() {
    return axis.toArray();
  }

  /** The detector's counts along x, y and wavelength. The same seed gives the same noise. */
  public ArrayImg<FloatType, FloatArray> intensities(long seed) {
    int width = SPACING * (paracetamol.length + 2);
    double[] first = Absorber.PARACETAMOL.on(axis);
    double[] second = Absorber.CAFFEINE.on(axis);
    float[] counts = new float[width * HEIGHT * axis.size()];
    Random random = new Random(seed);
    for (int y = 0; y < HEIGHT; y++) {
      for (int x = 0; x < width; x++) {
        double u = (double) x / width - 0.5;
        double v = (double) y / HEIGHT - 0.5;
        boolean onPlate =
            Math.min(Math.min(x, width - 1 - x), Math.min(y, HEIGHT - 1 - y)) >= MARGIN;
        double light = onPlate ? 1 + 0.14 * u - 0.08 * v - 0.35 * (u * u + v * v) : 0.03;
        double one = density(paracetamol, 0.5, x, y);
        double other = density(caffeine, caffeineRf, x, y);
        for (int s = 0; s < axis.size(); s++) {
          double lamp = 30000 - 150 * (axis.get(s) - 220);
          double kept = kept(one * first[s] + other * second[s]);
          counts[(s * HEIGHT + y) * width + x] =
              (float) (lamp * light * kept + 60 * random.nextGaussian());
        }
      }
    }
    return ArrayImgs.floats(counts, width, HEIGHT, axis.size());
  }

  private double kept(double absorbed) {
    return scattering
        ? 1 + absorbed - Math.sqrt(absorbed * (absorbed + 2))
        : Math.exp(-Math.log(10) * absorbed);
  }

  private static double density(double[] amounts, double rf, int x, int y) {
    int lane = x / SPACING - 1;
    double along = (y + 0.5 - (ORIGIN - rf * (ORIGIN - FRONT))) / 5;
    if (lane < 0 || lane >= amounts.length || Math.abs(along) > 6) {
      return 0;
    }
    double aside = x % SPACING + 0.5 - SPACING / 2.0;
    return amounts[lane]
        * Math.exp(-along * along / 2)
        * Erf.erf((aside - 13) / 4, (aside + 13) / 4);
  }
}
