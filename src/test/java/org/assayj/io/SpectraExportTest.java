package org.assayj.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.assayj.InputException;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.content.BinaryFile;
import org.assayj.io.scan.ScanWords;
import org.assayj.report.Table;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.junit.jupiter.api.Test;

class SpectraExportTest {
  @Provide
  Arbitrary<List<Spectrum>> spectra() {
    Arbitrary<String> names =
        Arbitraries.of(
            "std 1",
            "A",
            "Abs",
            "250",
            "300",
            "350",
            "0.50",
            "-5",
            "=1+1",
            "'=x",
            "a,b;c",
            "say \"x\"",
            "#3",
            "nm",
            "x (%T)",
            "عينة",
            "1,250",
            "<b>&",
            "Std.Dev.",
            "sample",
            "role",
            "P/V",
            "NaN",
            "a - RawData",
            "Rf");
    Arbitrary<Unit> units =
        Arbitraries.of(
            Unit.UNSTATED,
            Unit.UNSTATED,
            Unit.ABSORBANCE,
            Unit.PERCENT_TRANSMITTANCE,
            Unit.TRANSMITTANCE,
            new Unit(Unit.Kind.DERIVED, "dA/dλ [1/nm]"),
            ScanWords.COUNTS,
            ScanWords.against(Unit.ABSORBANCE, ScanWords.WAVENUMBER));
    Arbitrary<Double> values =
        Arbitraries.of(0.0, 1.125, -1e-12, 1.0 / 3, 97.5, 2.5e20, Double.NaN);
    Arbitrary<Spectrum> spectrum =
        Combinators.combine(
                names,
                units,
                Arbitraries.of(200.125, 0.1, 199.7),
                values.list().ofMinSize(2).ofMaxSize(5))
            .as(
                (name, unit, from, y) ->
                    Spectrum.of(
                        name,
                        IntStream.range(0, y.size()).mapToDouble(i -> from + i * i * 0.3).toArray(),
                        y.stream().mapToDouble(v -> v).toArray(),
                        unit));
    return spectrum.list().ofMinSize(1).ofMaxSize(4).uniqueElements(Spectrum::name);
  }

  private static void requireRoundTrip(String file, List<Spectrum> spectra) {
    byte[] content = SpectraExport.bytes(file, spectra, new Warnings());
    List<Spectrum> back = FileSpectra.of(new BinaryFile(file, content), new Warnings()).spectra;
    assertThat(Tables.names(back)).isEqualTo(Tables.names(spectra));
    for (int i = 0; i < spectra.size(); i++) {
      assertThat(back.get(i).unit()).isEqualTo(spectra.get(i).unit());
      assertThat(back.get(i).axis().toArray()).isEqualTo(spectra.get(i).axis().toArray());
      assertThat(back.get(i).values()).isEqualTo(spectra.get(i).values());
    }
  }

  @Property(seed = "6", tries = 1000)
  void csvReadsBackExactly(@ForAll("spectra") List<Spectrum> spectra) {
    requireRoundTrip("a.csv", spectra);
  }

  @Property(seed = "6", tries = 100)
  void jcampReadsBackExactly(@ForAll("spectra") List<Spectrum> spectra) {
    requireRoundTrip("a.JDX", spectra);
  }

  @Property(seed = "6", tries = 40)
  void excelReadsBackExactly(@ForAll("spectra") List<Spectrum> spectra) {
    requireRoundTrip("a.xlsx", spectra);
  }

  @Test
  void csvIsAPlainTable() {
    Spectrum spectrum =
        Spectrum.of("a", new double[] {200, 200.5}, new double[] {0.1, 0.25}, Unit.ABSORBANCE);
    assertThat(
            new String(
                SpectraExport.bytes(
                    "a.csv", List.of(spectrum, spectrum.withName("b")), new Warnings()),
                UTF_8))
        .isEqualTo("Wavelength (nm) [values: Absorbance],a,b\n200,0.1,0.1\n200.5,0.25,0.25\n");
    assertThatThrownBy(() -> SpectraExport.bytes("a.pdf", List.of(spectrum), new Warnings()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a.pdf");
  }

  @Test
  void textIsNeverAFormula() {
    Table table =
        Table.builder("a/b")
            .texts("@x", "n")
            .add("=SUM(1,2)")
            .add(-1)
            .add("say \"x\"")
            .add(Double.NaN)
            .build();
    assertThat(Csv.format(table)).isEqualTo("'@x,n\n\"'=SUM(1,2)\",-1\n\"say \"\"x\"\"\",\n");
    List<CellGrid> tabs =
        CellGrid.read(new BinaryFile("a.xlsx", Workbook.bytes(List.of(table, table))));
    assertThat(tabs).extracting(CellGrid::tab).containsExactly("a b", "a b (2)");
    assertThat(tabs.get(1).rows())
        .isEqualTo(
            List.of(List.of("@x", "n"), List.of("=SUM(1,2)", "-1"), List.of("say \"x\"", "")));
  }
}
