package org.assayj.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.example.Examples;
import org.assayj.example.Simulation;
import org.assayj.resolve.Assay;
import org.assayj.resolve.Mixtures;
import org.assayj.resolve.methods.Methods;
import org.assayj.study.Study;
import org.junit.jupiter.api.Test;

/** The steps of the chlorphenoxamine paper, on its simulated spectra. */
class StepFiguresTest {
  private static final Simulation EXAMPLE = Examples.named("chlorphenoxamine");
  private static final Study STUDY = Study.join(EXAMPLE.spectra(), EXAMPLE.sheet(), new Warnings());

  private static Chart step(String method, String settings, String title) {
    Assay assay =
        Assay.calibrate(Methods.named(method), STUDY, Mixtures.settings(settings), new Warnings());
    return new Chart(
        Lists.first(StepFigures.of(assay), one -> one.title().endsWith(title)).orElseThrow());
  }

  private static double measured(String sample, double wavelength) {
    return STUDY
        .axis()
        .read(
            Lists.first(STUDY.spectra(), one -> one.name().equals(sample)).orElseThrow().values(),
            wavelength);
  }

  @Test
  void afterSubtractingTheConstantThePeakIsWholeAndTheNoiseIsLeftOff() {
    Chart chart =
        step("Ratio Subtraction", "plateau=280-290 read=222.4", "after subtracting the constant");
    assertThat(chart.curves().visible())
        .extracting(Figure.Series::sample)
        .containsExactly("CPX 12", "CAF 8", "mixture 1");
    double perMicrogram = measured("CAF 20", 226) / 20;
    for (Chart one : List.of(chart, chart.showing(Curves.all(chart.figure())))) {
      double peak = measured(one == chart ? "CPX 12" : "CPX 24", 226) / perMicrogram;
      PlotArea area = one.area(760, 420);
      assertThat(area.y.highest).isBetween(peak, 1.15 * peak);
      assertThat(area.y.lowest).isBetween(-0.15 * peak, 0.0);
      assertThat(area.x.highest).isBetween(290.0, 310.0);
    }
  }

  @Test
  void aFadingDivisorDoesNotFlattenWhatIsRead() {
    PlotArea area =
        step("Ratio Difference", "analyte=caffeine wavelengths=209.1,226.7", "ratio spectra")
            .area(760, 420);
    double read = measured("mixture 1", 209.1) / (measured("CPX 24", 209.1) / 24);
    assertThat(area.y.highest).isBetween(read, 3 * read);
    assertThat(area.x.highest).isGreaterThan(230);
  }

  @Test
  void aStrayPointBesideAGapDoesNotSetTheAxes() {
    PlotArea area =
        step(
                "Mean Centering of Ratio Spectra",
                "analyte=caffeine range=200-280 read=274",
                "mean-centred ratio spectra")
            .area(760, 420);
    // The divisor's last band is at 274 nm, and beyond it the ratio runs away.
    assertThat(area.x.highest).isBetween(274.0, 276.0);
  }

  @Test
  void aRecoveredSpectrumIsShownWholeThoughItsConstantIsUncertain() {
    PlotArea area =
        step(
                "Zero Order Extraction",
                "analyte=chlorphenoxamine wavelengths=226,285 read=222.4",
                "recovered spectra")
            .area(760, 420);
    assertThat(List.of(area.x.lowest, area.x.highest)).containsExactly(200.0, 400.0);
    assertThat(area.y.highest).isCloseTo(1.06 * measured("CPX 12", 200), within(0.03));
  }

  @Test
  void mixturesAreAsStrongAsStandardsAndADrugKeepsItsColour() {
    Chart few = step("Ratio Subtraction", "plateau=280-290 read=222.4", "ratio spectra");
    Chart all = few.showing(Curves.all(few.figure()));
    assertThat(all.curves().visible())
        .hasSize(STUDY.samples().size())
        .noneMatch(series -> series.style() == Figure.Style.FAINT);
    assertThat(Lists.distinct(all.curves().visible(), all::colour))
        .isEqualTo(Lists.map(few.curves().visible(), few::colour));
    Chart caffeine = few.showing(Curves.picked(few.figure(), List.of("CAF 2")));
    assertThat(caffeine.colour(caffeine.curves().visible().get(0)))
        .isEqualTo(few.colour(few.curves().visible().get(1)));
  }
}
