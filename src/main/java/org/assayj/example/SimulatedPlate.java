package org.assayj.example;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.special.Erf;

/**
 * A simulated photo of an HPTLC plate, and marked as one. The plate is 100 mm high; bands are
 * applied 10 mm from its lower edge and 10 mm apart, the first 15 mm from the left, and the front
 * is at 80 mm. The response bends with the amount, as a real layer's does, and the photo has uneven
 * light and noise. The same settings always give the same picture.
 */
public final class SimulatedPlate {

  /** How strongly the response flattens with the amount. */
  private static final double BEND = 0.6;

  /** The grey level beside the plate. */
  private static final int SURROUND_GREY = 8;

  /** The lamp, with the colour of the bare layer under it. */
  public enum Lamp {
    UV_254(28, 205, 70),
    UV_366(12, 16, 42),
    WHITE(226, 224, 218);

    private final Color layer;

    Lamp(int red, int green, int blue) {
      layer = new Color(red, green, blue);
    }
  }

  public static final double HEIGHT_MM = 100;
  public static final double ORIGIN_MM = 10;
  public static final double FRONT_MM = 80;
  private static final double FIRST_LANE_MM = 15;
  private static final double SPACING_MM = 10;

  private static final class Applied {
    final double rf;
    final double strength;
    final float[] colour;
    final double[] amounts;

    Applied(double rf, double strength, Color colour, double[] amounts) {
      this.rf = rf;
      this.strength = strength;
      this.colour = colour.getRGBColorComponents(null);
      this.amounts = amounts.clone();
    }
  }

  private final List<Applied> substances = new ArrayList<>();
  private Lamp lamp = Lamp.UV_254;
  private double pixelsPerMm = 10;
  private double tiltDegrees;
  private double surroundMm = 8;
  private double bandLengthMm = 3;
  private double noise = 2;
  private long seed = 1;

  /**
   * Chlorpheniramine at Rf 0.37 and levocloperastine at 0.78 under 254 nm, in µg per lane. Their
   * usual ranges are 0.3 to 4 and 0.8 to 10.
   */
  public static SimulatedPlate ofCoughSyrup(double[] chlorpheniramine, double[] levocloperastine) {
    return new SimulatedPlate()
        .substance(0.37, 0.16, Color.BLACK, chlorpheniramine)
        .substance(0.78, 0.065, Color.BLACK, levocloperastine);
  }

  /**
   * Adds a substance, with its amount in each lane.
   *
   * @param strength the absorbance, or under 366 nm the share of full brightness, at the middle of
   *     a faint band for each unit of amount
   * @param colour how a strong band looks
   */
  public SimulatedPlate substance(double rf, double strength, Color colour, double... amounts) {
    substances.add(new Applied(rf, strength, colour, amounts));
    return this;
  }

  public SimulatedPlate lamp(Lamp light) {
    lamp = light;
    return this;
  }

  public SimulatedPlate pixelsPerMm(double scale) {
    pixelsPerMm = scale;
    return this;
  }

  /** Turns the plate clockwise in its picture. */
  public SimulatedPlate tilt(double degrees) {
    tiltDegrees = degrees;
    return this;
  }

  /** The dark margin around the plate. With none, the layer fills the picture. */
  public SimulatedPlate surround(double mm) {
    surroundMm = mm;
    return this;
  }

  public SimulatedPlate bandLength(double mm) {
    bandLengthMm = mm;
    return this;
  }

  /** The standard deviation of each pixel in grey levels, and the seed of the random numbers. */
  public SimulatedPlate noise(double greyLevels, long randomSeed) {
    noise = greyLevels;
    seed = randomSeed;
    return this;
  }

  public double widthMm() {
    int lanes = substances.stream().mapToInt(s -> s.amounts.length).max().orElse(1);
    return 2 * FIRST_LANE_MM + (lanes - 1) * SPACING_MM;
  }

  /** The place in the picture of a lane, counted from 1, at an Rf. */
  public Point2D place(double lane, double rf) {
    Point2D mm = new Point2D.Double(FIRST_LANE_MM + (lane - 1) * SPACING_MM, down(rf));
    return toPicture().transform(mm, null);
  }

  private static double down(double rf) {
    return HEIGHT_MM - ORIGIN_MM - rf * (FRONT_MM - ORIGIN_MM);
  }

  private AffineTransform toPicture() {
    AffineTransform transform = AffineTransform.getScaleInstance(pixelsPerMm, pixelsPerMm);
    transform.translate(surroundMm, surroundMm);
    transform.rotate(Math.toRadians(tiltDegrees), widthMm() / 2, HEIGHT_MM / 2);
    return transform;
  }

  /** Takes the photo. */
  public BufferedImage picture() {
    int width = (int) Math.round((widthMm() + 2 * surroundMm) * pixelsPerMm);
    int height = (int) Math.round((HEIGHT_MM + 2 * surroundMm) * pixelsPerMm);
    BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Random random = new Random(seed);
    double cos = Math.cos(Math.toRadians(tiltDegrees));
    double sin = Math.sin(Math.toRadians(tiltDegrees));
    double plateWidth = widthMm();
    int[] row = new int[width];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        double right = (x + 0.5) / pixelsPerMm - surroundMm - plateWidth / 2;
        double below = (y + 0.5) / pixelsPerMm - surroundMm - HEIGHT_MM / 2;
        double across = cos * right + sin * below;
        double down = cos * below - sin * right;
        double inside = Math.min(plateWidth / 2 - Math.abs(across), HEIGHT_MM / 2 - Math.abs(down));
        double cover = surroundMm > 0 ? Math.max(0, Math.min(1, 0.5 + inside * pixelsPerMm)) : 1;
        double u = right / plateWidth;
        double v = below / HEIGHT_MM;
        // The light is brighter up and to the right, and falls off towards the corners.
        double light = 1 + 0.14 * u - 0.08 * v - 0.35 * (u * u + v * v);
        row[x] = 0;
        for (double level : levels(across + plateWidth / 2, down + HEIGHT_MM / 2)) {
          double seen =
              cover * light * level + (1 - cover) * SURROUND_GREY + noise * random.nextGaussian();
          row[x] = row[x] << 8 | (int) Math.max(0, Math.min(255, Math.round(seen)));
        }
      }
      picture.setRGB(0, y, width, 1, row, 0, width);
    }
    label(picture);
    return picture;
  }

  /** Red, green and blue under even light, at so many mm from the plate's top left corner. */
  private double[] levels(double x, double y) {
    double[] levels = {lamp.layer.getRed(), lamp.layer.getGreen(), lamp.layer.getBlue()};
    int lane = (int) Math.round((x - FIRST_LANE_MM) / SPACING_MM);
    double aside = x - FIRST_LANE_MM - lane * SPACING_MM;
    for (Applied substance : substances) {
      // A band spreads as it runs: its SD grows from 0.6 mm at the origin to 1.5 mm at the front.
      double spread = 0.6 + 0.9 * substance.rf;
      double along = (y - down(substance.rf)) / spread;
      if (lane >= 0 && lane < substance.amounts.length && Math.abs(along) < 5) {
        double blur = 0.6 * spread;
        double density =
            substance.strength
                * substance.amounts[lane]
                * Math.exp(-along * along / 2)
                * Erf.erf((aside - bandLengthMm / 2) / blur, (aside + bandLengthMm / 2) / blur)
                / 2;
        for (int c = 0; c < 3; c++) {
          double absorbed = density * (1 - substance.colour[c]);
          levels[c] =
              lamp == Lamp.UV_366
                  ? levels[c] + 255 * density * substance.colour[c]
                  : levels[c] * Math.pow(10, -absorbed / (1 + BEND * absorbed));
        }
      }
    }
    return levels;
  }

  private void label(BufferedImage picture) {
    Graphics2D pen = picture.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.transform(toPicture());
    pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 3));
    pen.setColor(lamp == Lamp.UV_366 ? new Color(40, 46, 76) : lamp.layer.darker());
    pen.drawString("simulated", 4, 6);
    pen.dispose();
  }
}
