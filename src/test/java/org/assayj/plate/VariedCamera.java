package org.assayj.plate;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.assayj.plate.Dice.Range;

/** Takes the photo of a simulated scene: uneven light, blur, gamma, noise and compression. */
final class VariedCamera {
  private static final double CABINET_GRADIENT = 0.14;
  private static final double PHONE_GRADIENT = 0.25;
  private static final Range VIGNETTE = new Range(0.03, 0.35);
  private static final double OFF_CENTRE = 0.25;
  private static final Range EXPOSURE = new Range(0.85, 1.05);
  private static final Range BLUR_TO_NEIGHBOUR = new Range(0.08, 0.3);
  private static final Range CABINET_NOISE = new Range(0.6, 2);
  private static final Range PHONE_NOISE = new Range(1, 3.2);
  private static final double JPEG_SHARE = 0.75;
  private static final Range JPEG_QUALITY = new Range(80, 97);

  /** A power for each pixel would be slow, so the gamma and the noise come from tables. */
  private static final int STEPS = 1 << 16;

  private static final double[] GREY_LEVELS =
      IntStream.rangeClosed(0, STEPS)
          .mapToDouble(i -> VariedLamp.greyLevel(i / (double) STEPS))
          .toArray();
  private static final int NOISE_BITS = 12;
  private static final double[] NORMAL = normal();

  private final double gradientX;
  private final double gradientY;
  private final double centreX;
  private final double centreY;
  private final double vignette;
  private final double exposure;
  private final float blur;
  private final double noise;
  private final long noiseSeed;
  private final int quality;

  VariedCamera(Dice dice, boolean cabinet) {
    double gradient = cabinet ? CABINET_GRADIENT : PHONE_GRADIENT;
    gradientX = dice.within(gradient);
    gradientY = dice.within(gradient);
    centreX = dice.within(OFF_CENTRE);
    centreY = dice.within(OFF_CENTRE);
    vignette = dice.in(VIGNETTE);
    exposure = dice.in(EXPOSURE);
    blur = (float) dice.in(BLUR_TO_NEIGHBOUR);
    noise = dice.in(cabinet ? CABINET_NOISE : PHONE_NOISE);
    noiseSeed = dice.seed();
    quality = dice.chance(JPEG_SHARE) ? dice.count(JPEG_QUALITY) : 0;
  }

  private static double[] normal() {
    NormalDistribution normal = new NormalDistribution();
    int count = 1 << NOISE_BITS;
    return IntStream.range(0, count)
        .mapToDouble(i -> normal.inverseCumulativeProbability((i + 0.5) / count))
        .toArray();
  }

  BufferedImage photo(VariedScene scene) {
    int width = scene.size.width();
    int height = scene.size.height();
    for (float[] channel : scene.light) {
      blur(channel, width, height);
    }
    BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    int[] pixels = ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
    SplittableRandom random = new SplittableRandom(noiseSeed);
    for (int y = 0, i = 0; y < height; y++) {
      for (int x = 0; x < width; x++, i++) {
        double u = 2.0 * x / width - 1 - centreX;
        double v = 2.0 * y / height - 1 - centreY;
        double lit =
            exposure * (1 + gradientX * u + gradientY * v) / (1 + vignette * (u * u + v * v));
        long bits = random.nextLong();
        for (int c = 0; c < 3; c++, bits >>>= NOISE_BITS) {
          double level = GREY_LEVELS[Math.min(STEPS, (int) (STEPS * lit * scene.light[c][i]))];
          level += noise * NORMAL[(int) bits & (NORMAL.length - 1)];
          pixels[i] = pixels[i] << 8 | Math.max(0, Math.min(VariedLamp.WHITE, (int) (level + 0.5)));
        }
      }
    }
    if (quality > 0) {
      compress(picture);
    }
    return picture;
  }

  private void blur(float[] channel, int width, int height) {
    float[] rows = channel.clone();
    for (int start = 0; start < channel.length; start += width) {
      for (int i = start + 1; i < start + width - 1; i++) {
        rows[i] += blur * (channel[i - 1] + channel[i + 1] - 2 * channel[i]);
      }
    }
    for (int i = width; i < width * (height - 1); i++) {
      channel[i] = rows[i] + blur * (rows[i - width] + rows[i + width] - 2 * rows[i]);
    }
  }

  /** The decoder gives another type of image, so the result is drawn back over the original. */
  private void compress(BufferedImage picture) {
    Graphics2D pen = picture.createGraphics();
    try {
      pen.drawImage(Photos.jpeg(picture, quality / 100f), 0, 0, null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      pen.dispose();
    }
  }

  @Override
  public String toString() {
    return quality > 0 ? "JPEG " + quality : "lossless";
  }
}
