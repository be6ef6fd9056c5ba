package org.assayj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.spectrum.Spectrum;

class RandomLayoutsTest {
  @Property(seed = "21", tries = 400, shrinking = ShrinkingMode.OFF)
  void knownSpectraComeBackFromAnyLayout(@ForAll long seed) {
    RandomLayout layout = new RandomLayout(seed);
    String text = layout.text();
    assertThatCode(() -> check(layout, text)).as(text).doesNotThrowAnyException();
  }

  static void check(RandomLayout layout, String text) {
    Warnings warnings = new Warnings();
    List<Spectrum> spectra = SpectraFiles.fromGrid(CellGrid.parse("scan.txt", text), warnings);

    // A unit that stands in a label may stay part of the name.
    assertThat(Lists.map(spectra, one -> one.name().replace(" (" + layout.quantity.word + ")", "")))
        .isEqualTo(layout.names);
    for (int s = 0; s < spectra.size(); s++) {
      Spectrum spectrum = spectra.get(s);
      assertThat(spectrum.unit().label()).isEqualTo(layout.quantity.label);
      assertThat(spectrum.axis().size()).isEqualTo(layout.x.length);
      for (int point = 0; point < layout.x.length; point++) {
        assertThat(spectrum.at(layout.x[point])).isCloseTo(layout.expected(s, point), within(1e-6));
      }
    }
    layout.leftOut.forEach(
        part ->
            assertThat(warnings.list())
                .anyMatch(warning -> warning.contains(part) && warning.contains("left out")));
  }
}
