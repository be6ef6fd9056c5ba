package org.assayj.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.junit.jupiter.api.Test;

class SpectraFiguresTest {
  private static Spectrum flat(String name, double level, Unit unit) {
    return Spectrum.of(
        name, new double[] {200, 250, 300}, new double[] {level, level, level}, unit);
  }

  private static List<Spectrum> many(int count) {
    return IntStream.range(0, count).mapToObj(i -> flat("s" + i, i, Unit.ABSORBANCE)).toList();
  }

  @Test
  void aLegendNeverGivesTwoNamesOneKindOfLine() {
    assertThat(SpectraFigures.overlay("", many(12)).build().series())
        .extracting(Figure.Series::name)
        .doesNotHaveDuplicates();
    assertThat(SpectraFigures.overlay("", many(13)).build().series())
        .extracting(Figure.Series::name)
        .hasSize(13)
        .containsOnly("13 spectra");
  }

  @Test
  void onlySpectraOfOneUnitShareTheAxes() {
    List<Spectrum> mixed =
        List.of(
            flat("ir", 50, new Unit(Unit.Kind.OTHER, "%T against wavenumber (1/cm)")),
            flat("a", 1, Unit.ABSORBANCE),
            flat("b", 2, Unit.UNSTATED));
    Figure all = SpectraFigures.overlay("Scans", mixed).build();
    assertThat(List.of(all.title(), all.yLabel()))
        .containsExactly("Scans (2 of 3 spectra)", "Absorbance");
    Figure infrared =
        SpectraFigures.overlay("Scans", mixed, one -> one.name().equals("ir")).build();
    assertThat(List.of(infrared.xLabel(), infrared.yLabel()))
        .containsExactly("wavenumber (1/cm)", "%T");
  }

  @Test
  void aSpectrumInFocusIsDrawnAmongAThousand() {
    assertThat(
            SpectraFigures.overlay("", many(1000), one -> one.name().equals("s333"))
                .build()
                .series())
        .hasSizeLessThan(210)
        .extracting(Figure.Series::name)
        .contains("s333");
  }

  @Test
  void aClickFindsTheCurveUnderIt() {
    Chart chart = new Chart(SpectraFigures.overlay("", many(3)).build());
    // The plot runs from 32 to 374 pixels, and the middle curve through its centre.
    PlotArea area = chart.area(760, 420);
    assertThat(area.nearest(chart.curves().visible(), 300, 205, 8).map(hit -> hit.series.sample()))
        .hasValue("s1");
    assertThat(area.nearest(chart.curves().visible(), 300, 130, 8)).isEmpty();
  }
}
