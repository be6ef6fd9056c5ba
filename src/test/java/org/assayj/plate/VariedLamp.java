package org.assayj.plate;

import org.assayj.plate.Dice.Range;

/** How a simulated plate is made visible. Colours are red, green and blue before the gamma. */
enum VariedLamp {
  QUENCHING(
      "254 nm",
      new Range(0.12, 0.75),
      new int[] {0x04d866, 0x02e878, 0x1cc846, 0x58e858, 0x48b81c, 0x10b040, 0x68ec90},
      new int[] {0x404040, 0x404040, 0x504060, 0xc040a0}),
  FLUORESCENCE(
      "366 nm",
      new Range(0.08, 0.75),
      new int[] {0x0a1428, 0x10243c, 0x040c10, 0x242c68, 0x141040},
      new int[] {0x30a0ff, 0x70e8ff, 0xff9030, 0xc0ff50, 0xff3840, 0x50ffb0, 0x5060ff, 0xffe050}),
  STAIN(
      "white light",
      new Range(0.2, 1.2),
      new int[] {0xe0ded8, 0xd4d0cc, 0xdcd2dc, 0xd8d0a4, 0xeeeac8, 0xecc8b0, 0xb4b4b8},
      new int[] {0x4844a0, 0x784080, 0xc05028, 0x384c40, 0xe8d020, 0xd05078, 0x604028, 0x3078c8}),
  BLEACHING(
      "pale on colour",
      new Range(0.15, 0.55),
      new int[] {0xc85c78, 0x8c6888, 0x9c5ca0, 0x6878a8},
      new int[] {0xecdc98, 0xe8dcd0});

  static final double GAMMA = 2.2;
  static final int WHITE = 255;
  private static final double QUENCHING_SHARE = 0.5;
  private static final double FLUORESCENCE_SHARE = 0.2;
  private static final double STAIN_SHARE = 0.24;
  private static final double TINT = 0.1;

  final String label;

  /** The density, or the fluorescence as a share of white, at the peak of a full zone. */
  final Range peak;

  private final int[] layers;
  private final int[] zones;

  VariedLamp(String label, Range peak, int[] layers, int[] zones) {
    this.label = label;
    this.peak = peak;
    this.layers = layers;
    this.zones = zones;
  }

  static VariedLamp choose(Dice dice) {
    double draw = dice.between(0, 1);
    if (draw < QUENCHING_SHARE) {
      return QUENCHING;
    }
    if (draw < QUENCHING_SHARE + FLUORESCENCE_SHARE) {
      return FLUORESCENCE;
    }
    return draw < QUENCHING_SHARE + FLUORESCENCE_SHARE + STAIN_SHARE ? STAIN : BLEACHING;
  }

  boolean ultraviolet() {
    return this == QUENCHING || this == FLUORESCENCE;
  }

  double[] layer(Dice dice) {
    double[] colour = linear(dice.oneOf(layers));
    for (int c = 0; c < 3; c++) {
      colour[c] *= 1 + dice.within(TINT / 2);
    }
    return colour;
  }

  /** What a substance does to each channel, with the largest effect scaled to 1. */
  double[] effect(Dice dice, double[] layer) {
    double[] effect = linear(dice.oneOf(zones));
    double largest = 0;
    for (int c = 0; c < 3; c++) {
      if (this != FLUORESCENCE) {
        effect[c] = Math.log10((this == BLEACHING ? layer[c] : 1) / effect[c]);
      }
      effect[c] *= 1 + dice.within(TINT);
      largest = Math.max(largest, Math.abs(effect[c]));
    }
    for (int c = 0; c < 3; c++) {
      effect[c] /= largest;
    }
    return effect;
  }

  /** The light from a place of the layer that carries so much density or fluorescence. */
  double seen(double layer, double signal) {
    return this == FLUORESCENCE ? layer + signal : layer * Math.exp(-Math.log(10) * signal);
  }

  static double[] linear(int rgb) {
    double[] colour = new double[3];
    for (int c = 0; c < 3; c++) {
      colour[c] = Math.pow((rgb >> 8 * (2 - c) & WHITE) / (double) WHITE, GAMMA);
    }
    return colour;
  }

  static double greyLevel(double light) {
    return WHITE * Math.pow(Math.min(1, light), 1 / GAMMA);
  }
}
