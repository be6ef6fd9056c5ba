package org.assayj.imaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.img.planar.PlanarImgs;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assayj.InputException;
import org.assayj.Warnings;
import org.assayj.resolve.Assay;
import org.assayj.resolve.Settings;
import org.assayj.resolve.methods.Methods;
import org.assayj.resolve.model.CalibratedMethod;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.assayj.study.Component;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;
import org.assayj.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exact mixtures of three Gaussian spectra, so that every pixel has a known answer. */
public class ConcentrationMapsTest {
  public static final double[] NM = steps(220, 2, 51);
  private static final CalibratedMethod THREE = calibrate("Classical Least Squares", 3).method();

  private static double[] steps(double first, double step, int count) {
    return IntStream.range(0, count).mapToDouble(i -> first + i * step).toArray();
  }

  public static double unit(int component, double nm) {
    return 0.05 * Math.exp(-Math.pow((nm - 245 - 22 * component) / 18, 2) / 2);
  }

  /** On pure standards of components named A, B and so on. */
  public static Assay calibrate(String method, int count) {
    List<Component> components =
        IntStream.range(0, count)
            .mapToObj(k -> new Component("ABC".substring(k, k + 1), "µg"))
            .toList();
    List<Spectrum> spectra = new ArrayList<>();
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < 5 * count; i++) {
      int k = i / 5;
      double level = 2 + 4 * (i % 5);
      double[] values = Arrays.stream(NM).map(nm -> level * unit(k, nm)).toArray();
      spectra.add(Spectrum.of("s" + i, NM, values, Unit.ABSORBANCE));
      samples.add(new Sample("s" + i, Role.STANDARD, Map.of(components.get(k), level), Map.of()));
    }
    Study study = Study.join(spectra, new SampleSheet(components, samples), new Warnings());
    return Assay.calibrate(Methods.named(method), study, Settings.NONE, new Warnings());
  }

  private static double amount(int component, int x, int y) {
    return 1 + (x * (component + 1) + y * (3 - component)) % 11;
  }

  private static <T extends RealType<T>> Img<T> mix(Img<T> stack, int count, double[] nm) {
    var pixel = stack.localizingCursor();
    while (pixel.hasNext()) {
      pixel.fwd();
      int[] at = new int[3];
      pixel.localize(at);
      pixel
          .get()
          .setReal(
              IntStream.range(0, count)
                  .mapToDouble(k -> amount(k, at[0], at[1]) * unit(k, nm[at[2]]))
                  .sum());
    }
    return stack;
  }

  private static Img<FloatType> mix(int count, double[] nm) {
    return mix(ArrayImgs.floats(7, 5, nm.length), count, nm);
  }

  /**
   * The mixtures are exact and hold 1 to 11 µg, so the tolerance is only for arithmetic in floats.
   */
  private static void assertExact(ConcentrationMaps maps, double tolerance) {
    for (int k = 0; k < maps.components().size(); k++) {
      int component = maps.components().get(k).name().charAt(0) - 'A';
      var pixel = maps.map(k).localizingCursor();
      double worst = 0;
      while (pixel.hasNext()) {
        double found = pixel.next().get();
        worst =
            Math.max(
                worst,
                Math.abs(
                    found - amount(component, pixel.getIntPosition(0), pixel.getIntPosition(1))));
      }
      assertThat(worst).isLessThan(tolerance);
    }
    assertThat(maps.residual().orElseThrow()).allMatch(left -> left.get() < tolerance / 20);
  }

  private static <T extends RealType<T>> SpectralImage onDisk(RandomAccessibleInterval<T> stack) {
    return SpectralImage.ofSlices("virtual", s -> Views.hyperSlice(stack, 2, s), NM, false);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Ratio Difference",
        "Simultaneous Equations",
        "Derivative Ratio",
        "Partial Least Squares"
      })
  void aMethodGivesEveryPixelsConcentrations(String name) {
    CalibratedMethod method = calibrate(name, 2).method();
    assertExact(ConcentrationMaps.of(method, mix(2, NM), NM, new Warnings()), 2e-3);
    assertExact(ConcentrationMaps.of(method, onDisk(mix(2, NM)), new Warnings()), 2e-3);
  }

  @Property(seed = "9", tries = 8)
  void neitherSizeNorStorageMatters(
      @ForAll @IntRange(min = 1, max = 1500) int width,
      @ForAll @IntRange(min = 1, max = 3) int height) {
    Warnings none = new Warnings();
    Img<FloatType> planar = mix(PlanarImgs.floats(width, height, NM.length), 3, NM);
    assertExact(ConcentrationMaps.of(THREE, planar, NM, none), 1e-3);
    assertExact(ConcentrationMaps.of(THREE, Views.translate(planar, 5, -3, 2), NM, none), 1e-3);
    assertExact(ConcentrationMaps.of(THREE, onDisk(planar), none), 1e-3);
    assertThat(none.list()).isEmpty();
  }

  @Test
  void slicesMayDescendAndReachBeyondTheMethod() {
    double[] nm = steps(340, -2, 66);
    assertExact(
        ConcentrationMaps.of(THREE, mix(ArrayImgs.doubles(4, 3, 66), 3, nm), nm, new Warnings()),
        1e-3);
  }

  @Test
  void theResidualIsWhatTheStandardsCannotFit() {
    Img<FloatType> stack = mix(3, NM);
    // A zigzag has next to nothing in common with smooth spectra.
    for (int s = 0; s < NM.length; s++) {
      stack.getAt(2, 1, s).add(new FloatType(s % 2 == 0 ? 0.03f : -0.03f));
    }
    for (SpectralImage image : List.of(SpectralImage.of("stack", stack, NM), onDisk(stack))) {
      var residual = ConcentrationMaps.of(THREE, image, new Warnings()).residual().orElseThrow();
      assertThat(residual.getAt(2, 1).get()).isCloseTo(0.03f, within(1e-4f));
      assertThat(residual.getAt(3, 1).get()).isLessThan(1e-5f);
    }
  }

  @ParameterizedTest
  @ValueSource(floats = {Float.NaN, Float.NEGATIVE_INFINITY, Float.POSITIVE_INFINITY, 5})
  void aSaturatedOrMissingReadingGivesNoNumber(float bad) {
    Img<FloatType> stack = mix(3, NM);
    stack.getAt(2, 1, 20).set(bad);
    for (SpectralImage image : List.of(SpectralImage.of("stack", stack, NM), onDisk(stack))) {
      ConcentrationMaps maps = ConcentrationMaps.of(THREE, image, new Warnings());
      assertThat(maps.map(1).getAt(2, 1).get()).isNaN();
      assertThat(maps.residual().orElseThrow().getAt(2, 1).get()).isNaN();
      assertThat(maps.map(1).getAt(3, 1).get()).isCloseTo((float) amount(1, 3, 1), within(1e-3f));
    }
  }

  @Test
  void tooFewWavelengthsAreRefusedAndCoarseOnesSaid() {
    for (double[] nm : List.of(steps(240, 2, 20), steps(220, 50, 3), steps(220, 100, 2))) {
      assertThatThrownBy(() -> ConcentrationMaps.of(THREE, mix(3, nm), nm, new Warnings()))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("too few wavelengths");
    }
    Warnings warnings = new Warnings();
    ConcentrationMaps.of(THREE, mix(3, steps(220, 10, 11)), steps(220, 10, 11), warnings);
    assertThat(warnings.list()).anyMatch(text -> text.contains("coarse steps"));
  }

  @Test
  void twoSlicesAtOneWavelengthAreRefused() {
    double[] nm = {250, 260, 250};
    assertThatThrownBy(() -> SpectralImage.of("stack", mix(1, nm), nm))
        .hasMessageContaining("a wavelength of its own");
  }

  @Test
  void escapeStopsIt() {
    SpectralImage image = SpectralImage.of("stack", mix(3, NM), NM);
    PixelMethod method = PixelMethod.of(THREE, image, new Warnings());
    assertThatThrownBy(
            () ->
                new ConcentrationMaps(
                    method,
                    image,
                    done -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
  }
}
