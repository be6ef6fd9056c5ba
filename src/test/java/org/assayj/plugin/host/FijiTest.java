package org.assayj.plugin.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.DoubleType;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assayj.Warnings;
import org.assayj.plugin.standin.DefaultDataset;
import org.assayj.plugin.standin.ImgPlus;
import org.assayj.plugin.standin.axis.DefaultLinearAxis;
import org.assayj.plugin.standin.axis.EnumeratedAxis;
import org.assayj.plugin.standin.legacy.LegacyService;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.assayj.stats.Vectors;
import org.junit.jupiter.api.Test;
import org.scijava.Context;

/** Datasets, against stand-ins for the classes of ImageJ2. */
class FijiTest {
  private final LegacyService legacy = new LegacyService();
  private final Context context = new Context(true);
  private final Fiji fiji = new Fiji(context, "org.assayj.plugin.standin");
  private final Warnings warnings = new Warnings();
  private final double[] values = Vectors.of(301, i -> i / 1000.0 + 1e-11);
  private final ImgPlus<DoubleType> falling =
      new ImgPlus<>(
          ArrayImgs.doubles(values, 301, 1),
          "scan",
          DefaultLinearAxis.inNm("X", 400, -0.5),
          DefaultLinearAxis.counting("Y"));

  FijiTest() {
    context.getServiceIndex().add(legacy);
  }

  private ImagePlus window() {
    return new ImagePlus("scan", new FloatProcessor(301, 1, values));
  }

  private Spectrum read(ImagePlus image, Wavelengths scan) {
    return WindowSpectra.read(image, Optional.of(fiji), scan, warnings).get(0);
  }

  @Test
  void theDatasetBehindAWindowGivesItsAxisAndDigits() {
    ImagePlus shown = legacy.show(falling, window());
    assertThat(shown.getCalibration().getX(300)).isEqualTo(50);
    Spectrum spectrum = read(shown, null);
    assertThat(spectrum.axis().range()).hasToString("250-400");
    assertThat(spectrum.at(399.5)).isEqualTo(0.001 + 1e-11);
    assertThat(warnings.list()).isEmpty();
  }

  @Test
  void aWindowThatHasPartedFromItsDatasetNeedsItsWavelengths() {
    ImagePlus shown = legacy.show(falling, window());
    assertThatThrownBy(() -> read(shown.duplicate(), null)).hasMessageContaining("scan=");
    shown.getProcessor().add(1);
    assertThatThrownBy(() -> read(shown, null)).hasMessageContaining("differs from the Dataset");
    assertThat(read(shown, new Wavelengths(400, 250)).at(400)).isEqualTo(1);
  }

  @Test
  void aCopyWithAPlausibleFallingAxisIsDoubted() {
    ImgPlus<DoubleType> coarse =
        new ImgPlus<>(
            ArrayImgs.doubles(values, 301, 1),
            "scan",
            DefaultLinearAxis.inNm("X", 800, -2),
            DefaultLinearAxis.counting("Y"));
    read(legacy.show(coarse, window()).duplicate(), null);
    assertThat(warnings.list()).singleElement().asString().contains("1600 nm down to 1000 nm");
  }

  @Test
  void anImageThatFijiOnlyMirrorsKeepsItsOwnAxis() {
    ImagePlus own = window();
    own.getCalibration().setUnit("nm");
    own.getCalibration().xOrigin = -200;
    legacy.mirror(own, falling);
    assertThat(read(own, null).axis().range()).hasToString("200-500");
  }

  @Property(seed = "5", tries = 30)
  void aSpectrumComesBackExactlyFromItsDataset(@ForAll long seed, @ForAll boolean even) {
    Random random = new Random(seed);
    int step = 1 + random.nextInt(20);
    double[] nm = Vectors.of(40, i -> (2001 + step * i + (even ? 0 : i * i)) / 10.0);
    Unit unit =
        List.of(
                Unit.PERCENT_TRANSMITTANCE,
                Unit.TRANSMITTANCE,
                Unit.UNSTATED,
                new Unit(Unit.Kind.DERIVED, "dA/dλ"))
            .get(random.nextInt(4));
    Spectrum spectrum = Spectrum.of("样品 1", nm, random.doubles(40, 0, 9).toArray(), unit);
    DefaultDataset<?> dataset = (DefaultDataset<?>) fiji.dataset(DatasetSpectra.of(spectrum));
    assertThat(dataset.axis(0)).isInstanceOf(even ? DefaultLinearAxis.class : EnumeratedAxis.class);
    assertThat(dataset.axis(0).calibratedValue(39)).isCloseTo(nm[39], within(1e-9));
    assertThat(DatasetSpectra.read(new DatasetView(dataset), dataset.getName(), null, warnings))
        .usingRecursiveFieldByFieldElementComparatorOnFields("name", "axis", "values", "unit")
        .containsExactly(spectrum);
    assertThat(warnings.list()).isEmpty();
  }
}
