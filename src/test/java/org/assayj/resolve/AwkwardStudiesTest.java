package org.assayj.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.assayj.InputException;
import org.assayj.Warnings;
import org.assayj.io.method.MethodFiles;
import org.assayj.report.Chart;
import org.assayj.report.StepFigures;
import org.assayj.report.SvgSurface;
import org.assayj.resolve.methods.Methods;
import org.assayj.spectrum.Axis;
import org.assayj.stats.Vectors;
import org.assayj.study.Result;
import org.assayj.study.Role;

/** However poor the data, a method gives finite numbers or an error that a chemist can read. */
@Tag("slow")
class AwkwardStudiesTest {
  @Property(seed = "42", tries = 60)
  void noStudyMeetsAFaultOfOurOwn(@ForAll long seed) {
    Random random = new Random(seed);
    int points = new int[] {1, 2, 3, 4, 6, 12, 40}[random.nextInt(7)];
    Axis axis =
        new Axis(Vectors.of(points, i -> 200 + (i + 0.9 * random.nextDouble()) * 100 / points));
    double scale = new double[] {1e-9, 0.05, 0.05, 0.05, 1}[random.nextInt(5)];
    double[][] units = new double[1 + random.nextInt(3)][];
    for (int k = 0; k < units.length; k++) {
      int kind = random.nextInt(8);
      units[k] =
          kind == 0 && k > 0
              ? units[0]
              : kind == 1
                  ? Vectors.of(points, i -> scale)
                  : Mixtures.bands(
                      axis,
                      200 + 100 * random.nextDouble(),
                      5 + 40 * random.nextDouble(),
                      kind == 2 ? 0 : scale);
    }
    Mixtures mixtures =
        new Mixtures(axis, seed, units)
            .errors(
                random.nextBoolean() ? 0 : scale / 50,
                random.nextInt(3) == 0 ? scale / 10 : 0,
                random.nextBoolean() ? 0 : 0.02);
    mixtures
        .standards(Arrays.copyOf(new double[] {4, 8, 12, 16}, random.nextInt(5)))
        .random(Role.STANDARD, random.nextInt(3) * random.nextInt(3), 1, 10)
        .random(Role.UNKNOWN, random.nextInt(3), 0, 10);
    if (random.nextBoolean()) {
      mixtures.add(
          "empty",
          List.of(Role.values()).get(random.nextInt(4)),
          new double[units.length],
          spectrum -> new double[points]);
    }
    for (Method method : Methods.all()) {
      check(() -> mixtures.run(method.name(), ""));
    }
    check(() -> Methods.resolve(mixtures.study(), new Warnings()));
  }

  private static void check(Supplier<Assay> run) {
    Assay assay;
    try {
      assay = run.get();
    } catch (InputException e) {
      assertThat(e.getMessage()).endsWith(".").doesNotContain("NaN", "null", "Infinity");
      return;
    }
    for (Result result : assay.results()) {
      assertThat(result.found().getAsDouble()).as(result.method()).isFinite();
      assertThat(result.uncertainty().getAsDouble()).as(result.method()).isFinite().isPositive();
    }
    assertThat(String.join(" ", assay.cautions())).doesNotContain("NaN", "Infinity");
    StepFigures.of(assay)
        .forEach(figure -> assertThat(SvgSurface.of(new Chart(figure))).doesNotContain("NaN"));
    assertThat(MethodFiles.bytes(assay, List.of())).isNotEmpty();
  }
}
