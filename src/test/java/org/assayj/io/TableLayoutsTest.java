package org.assayj.io;

import static org.assayj.io.Tables.names;
import static org.assayj.io.Tables.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assayj.InputException;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** In every layout the first spectrum is nm / 1000, and the second is 1 + nm / 1000. */
class TableLayoutsTest {
  private static final String ONE = rows(nm -> nm + ",0." + nm);
  private static final String SECOND = rows(nm -> nm + ",1." + nm);
  private static final String TWO = rows(nm -> nm + ",0." + nm + ",1." + nm);
  private static final String PAIRS = rows(nm -> nm + ",0." + nm + "," + nm + ",1." + nm);
  private static final String SPACED = TWO.replace(",", " ");

  private final Warnings warnings = new Warnings();

  private List<Spectrum> read(String text) {
    return SpectraFiles.fromGrid(CellGrid.parse("scan.txt", text), warnings);
  }

  private static String across(String start, String prefix) {
    return start + rows(nm -> "," + prefix + nm).replace("\n", "") + "\n";
  }

  static Stream<Arguments> layouts() {
    String inRows = across("a", "0.") + across("b", "1.");
    return Stream.of(
        arguments("no header", ONE, "scan"),
        arguments("no header, two columns", TWO, "scan 1|scan 2"),
        arguments("a plain name", "wavelength,std 1\n" + ONE, "std 1"),
        arguments("x and y", "X,Y\n" + ONE, "scan"),
        arguments("a setting above", "Operator,Ann\n" + ONE, "scan"),
        arguments("a time above", "Time,10:15\nNPOINTS,30\n" + ONE, "scan"),
        arguments("letters as names", "nm,A,B\n" + TWO, "A|B"),
        arguments("numbers as names", "Wavelength,007,2.50\n" + TWO, "007|2.50"),
        arguments("an empty corner", ",5,10\n" + TWO, "5|10"),
        arguments("a zero corner", "0,5,10\n" + TWO, "5|10"),
        arguments("no corner", "a,b\n" + TWO, "a|b"),
        arguments("an unknown language", "Golflengte,a,b\n" + TWO, "a|b"),
        arguments("names like axes", "nm,time 0,wave 1\n" + TWO, "time 0|wave 1"),
        arguments("a row of units", "Wavelength,a,b\nnm,Abs,Abs\n" + TWO, "a|b"),
        arguments("names above", "Sample,a,b\nWavelength (nm),Abs,Abs\n" + TWO, "a|b"),
        arguments("concentrations", "Wavelength,a,b\nconc.,4,8\n" + TWO, "a|b"),
        arguments("units in brackets", "nm,a (Abs),b [AU]\n" + TWO, "a|b"),
        arguments("data sets", "Wavelength nm.,a - RawData,b.spc - RawData\n" + TWO, "a|b"),
        arguments("a footer", "nm,a,b\n" + TWO + "\nEnd of report\n", "a|b"),
        arguments("pairs", "a,,b,,\nWavelength (nm),Abs,Wavelength (nm),Abs,\n" + PAIRS, "a|b"),
        arguments("named pairs", "nm,a,nm,b\n" + PAIRS, "a|b"),
        arguments("bare pairs", PAIRS, "scan 1|scan 2"),
        arguments("spaces", "Wavelength (nm) a b\n" + SPACED, "a|b"),
        arguments("a comment header", "# wavelength a b\n" + SPACED, "a|b"),
        arguments(
            "aligned", "Wavelength nm.  std 1  std 2\n" + TWO.replace(",", "   "), "std 1|std 2"),
        arguments(
            "row numbers", "No.,nm,a\n" + rows(nm -> (nm - 199) + "," + nm + ",0." + nm), "a"),
        arguments("a bare index", rows(nm -> (nm - 200) + "," + nm + ",0." + nm), "scan"),
        arguments(
            "wavelength last", "a,b,nm\n" + rows(nm -> "0." + nm + ",1." + nm + "," + nm), "a|b"),
        arguments("nm in the cells", "Wavelength,a\n" + rows(nm -> nm + " nm,0." + nm), "a"),
        arguments("an offset", ",,title\n,,\n,,nm,a\n" + rows(nm -> ",," + nm + ",0." + nm), "a"),
        arguments(
            "shuffled", "nm,a\n" + rows(i -> (200 + i * 7 % 30) + ",0." + (200 + i * 7 % 30)), "a"),
        arguments("a repeated header", "nm,a\n" + ONE.replace("215,", "\nnm,a\n215,"), "a"),
        arguments("in rows", across("sample", "") + inRows, "a|b"),
        arguments("transposed", across("wavelength", "") + inRows, "a|b"),
        arguments(
            "prefixed rows",
            across("c,name", "ABS") + across("4,a", "0.") + across("8,b", "1."),
            "a|b"),
        arguments("stacked", "a\nnm,Abs\n" + ONE + "\nb\nnm,Abs\n" + SECOND, "a|b"),
        arguments("stacked, bare", ONE + "\n" + SECOND, "scan 1|scan 2"),
        arguments("stacked, titled", "# a\n" + ONE + "# b\n" + SECOND, "a|b"),
        arguments("stacked, numbered", "1\nnm,Abs\n" + ONE + "\n2\nnm,Abs\n" + SECOND, "1|2"),
        arguments("stacked, headed", "nm,4\n" + ONE + "nm,8\n" + SECOND, "4|8"),
        arguments("stacked, labelled", "Sample: a\n" + ONE + "Sample: b\n" + SECOND, "a|b"),
        arguments(
            "a row per point",
            "sample,wavelength,absorbance\n"
                + rows(nm -> "a," + nm + ",0." + nm + "\nb," + nm + ",1." + nm),
            "a|b"),
        arguments(
            "a name and a time over each table",
            "a\n3/4/2025 9:15 AM\nWavelength (nm),Absorbance\n"
                + ONE
                + "\nb\n3/4/2025 9:17 AM\nWavelength (nm),Absorbance\n"
                + SECOND,
            "a|b"),
        arguments(
            "sections",
            "[Summary]\n"
                + "\"Sample Name:\",\"a\"\n"
                + "\"Sample ID:\",\"\"\n"
                + "[Instrument]\n"
                + "\"Instrument Type:\",\"UV-1900i\"\n"
                + "[Parameters]\n"
                + "\"Wavelength Range (nm):\",200,229\n"
                + "\"Slit Width:\",1.0\n\n"
                + "[Data]\n"
                + "\"Wavelength (nm)\",\"Abs.\"\n"
                + ONE,
            "a"));
  }

  static Stream<Arguments> furtherLayouts() {
    return Stream.of(
        arguments("a setting that says nm", "X unit,nm\nDelta,0\n" + ONE, "scan"),
        arguments("numbers over pairs", "5,,10,\n" + PAIRS, "5|10"),
        arguments("numbers over headed pairs", "100,,200,\nnm,Abs,nm,Abs\n" + PAIRS, "100|200"),
        arguments("pairs with other headers", "a_x,a,b_x,b\n" + PAIRS, "a|b"),
        arguments("groups", ",std,\nnm,1,2\n" + TWO, "1|2"),
        arguments("a name over replicates", "nm,std,\n,1,2\n" + TWO, "std 1|std 2"),
        arguments("names told by a second row", "nm,PAR,PAR\nµg/mL,4,8\n" + TWO, "PAR 4|PAR 8"),
        arguments(
            "repeated scans",
            "nm,a - RawData-001,a - RawData-002\n" + TWO,
            "a - RawData-001|a - RawData-002"),
        arguments(
            "spaces, then tabs",
            "nm a b\n" + TWO.replace(',', '\t').replaceAll("(20[01])\t(.*)\t", "$1 $2  "),
            "a|b"),
        arguments(
            "a space after each wavelength",
            "nm\ta\tb\n" + TWO.replace(",0", " 0").replace(',', '\t'),
            "a|b"),
        arguments(
            "replicates of a point",
            "sample,replicate,nm,Abs\n"
                + rows(nm -> "a,1," + nm + ",0." + nm + "\na,2," + nm + ",1." + nm),
            "a 1|a 2"),
        arguments(
            "wells",
            across("Well,Sample", "") + across("A1,S", "0.") + across("A2,S", "1."),
            "A1|A2"),
        arguments(
            "a row of wavelengths for each",
            across("nm", "") + across("a", "0.") + across("nm", "") + across("b", "1."),
            "a|b"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"layouts", "furtherLayouts"})
  void findsTheSpectra(String layout, String text, String expected) {
    List<Spectrum> spectra = read(text);
    assertThat(String.join("|", names(spectra))).isEqualTo(expected);
    for (int i = 0; i < spectra.size(); i++) {
      assertThat(spectra.get(i).axis().size()).isEqualTo(30);
      assertThat(spectra.get(i).unit().kind()).isIn(Unit.Kind.ABSORBANCE, Unit.Kind.UNSTATED);
      for (int nm = 200; nm < 230; nm++) {
        assertThat(spectra.get(i).at(nm)).isEqualTo(Double.parseDouble(i + "." + nm));
      }
    }
    assertThat(warnings.list()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Wavelength nm.,Abs.|ABSORBANCE",
        "WAVELENGTH,T%|PERCENT_TRANSMITTANCE",
        "nm,tablet (%T)|PERCENT_TRANSMITTANCE",
        "nm,tablet %T|PERCENT_TRANSMITTANCE",
        "nm,Transmittance|TRANSMITTANCE",
        "nm,R%|OTHER",
        "nm,Intensity (a.u.)|OTHER",
        "Wavenumber (cm-1),Absorbance|OTHER",
        "cm-1,A|OTHER",
        "Time (s),Abs|OTHER",
        "Time sec.,Abs.|OTHER",
        "Wavelength (µm),Abs|OTHER",
        "nm,quinine fluorescence (a.u.)|OTHER",
        "Emission wavelength,a|OTHER",
        "nm,High intensity lamp|UNSTATED",
        "nm,Transmittance (percent)|PERCENT_TRANSMITTANCE",
        "'Wavelength,243\nTime (s),Abs'|OTHER",
        "'Mode,Fluorescence Scan\nnm,a'|OTHER",
        "'Reflectance\nnm,a'|OTHER",
        "'nm,a\n%T'|PERCENT_TRANSMITTANCE",
        "wavelength,Energy drink|UNSTATED"
      })
  void readsTheUnit(String header, Unit.Kind kind) {
    assertThat(read(header + "\n" + ONE).get(0).unit().kind()).isEqualTo(kind);
  }

  @Test
  void samplesNamedLikeWavelengthsStayColumns() {
    String table = "wavelength,200,400,600\n" + rows(nm -> nm + ",0.1,0.2,0.3");
    assertThat(names(read(table))).containsExactly("200", "400", "600");
  }

  @Test
  void wavelengthsWithThreeDecimalsShowTheDecimalMark() {
    assertThat(read("nm\tT%\n" + rows(nm -> nm + ",000\t95," + nm)).get(0).at(210))
        .isEqualTo(95.21);
  }

  @Test
  void aTraceMayListBothDistanceAndRf() {
    String table =
        "Distance (mm),Rf,1,2\n"
            + rows(0, 30, mm -> mm + "," + mm / 30.0 + "," + (100 + mm) + ",7");
    List<TraceFiles.Trace> traces = TraceFiles.fromGrid(CellGrid.parse("t", table), warnings);
    assertThat(traces).extracting(TraceFiles.Trace::name).containsExactly("1", "2");
    assertThat(traces.get(0).x()).startsWith(0, 1);
    assertThat(traces.get(0).signal()).startsWith(100, 101);
  }

  @Test
  void aListOfPeaksIsNoSpectrum() {
    List<Spectrum> spectra =
        read("nm,a\n" + ONE + "\nPeaks\nNo.,Wavelength,Abs\n1,205,0.2\n2,220,0.3\n");
    assertThat(names(spectra)).containsExactly("a");
    assertThat(warnings.list()).singleElement().asString().contains("line 34", "left out");
  }

  static Stream<Arguments> extras() {
    return Stream.of(
        arguments("nm,a\n" + ONE + "\n215.5,0.9\n", "line 33"),
        arguments("30,2\n" + ONE, "line 1"),
        arguments(rows(nm -> "157," + nm + ",0." + nm), "column 1"),
        arguments("nm,a,SD\n" + rows(nm -> nm + ",0." + nm + ",0.002"), "\"SD\""),
        arguments("nm,Temperature,a\n" + rows(nm -> nm + ",25.1,0." + nm), "\"Temperature\""),
        arguments(
            "nm,Dark,Reference,Probe,Abs\n" + rows(nm -> nm + ",1000,41000,25000,0." + nm),
            "\"Probe\""),
        arguments(
            "nm,a,,conc\n" + rows(nm -> nm + ",0." + nm + (nm < 208 ? ",,4" : "")), "\"conc\""),
        arguments("nm,a,b\n" + rows(nm -> nm + ",0." + nm + ",OVER"), "\"b\""),
        arguments("nm,a,b\n" + ONE + "Max,0.229,1\n", "\"Max\""),
        arguments("nm\ta\n" + ONE.replace(',', '\t') + "230;0.230\n", "line 32"),
        arguments(
            across("sample", "").replace("\n", ",A260\n") + across("a", "0.").replace("\n", ",3\n"),
            "\"A260\""));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("extras")
  void namesWhatIsNoSpectrum(String text, String part) {
    assertThat(read(text))
        .singleElement()
        .satisfies(
            one -> {
              assertThat(one.axis().size()).isEqualTo(30);
              assertThat(one.at(229)).isEqualTo(0.229);
            });
    assertThat(warnings.list())
        .anyMatch(warning -> warning.contains(part) && warning.contains("left out"));
  }

  @Test
  void aUnitBelongsToItsOwnTable() {
    assertThat(read("Mode,%T\nnm,a\n" + ONE + "\nnm,b\n" + SECOND + "\nMode,Counts\nnm,c\n" + ONE))
        .extracting(one -> one.unit().label())
        .containsExactly("%T", "", "Counts");
    assertThat(warnings.list()).singleElement().asString().contains("no unit for b");
  }

  @Test
  void aTotalOfRowsIsNoSpectrum() {
    assertThat(
            names(
                read(
                    across("sample", "")
                        + across("a", "0.")
                        + across("b", "1.")
                        + across("Mean", "0.")
                        + across("Total", "1."))))
        .containsExactly("a", "b", "Mean");
    assertThat(warnings.list()).singleElement().asString().contains("line 5", "left out");
  }

  @Test
  void aRowOfNinesIsNoReading() {
    assertThat(read("nm,a\n" + ONE.replace("0.200", "9999")).get(0).at(200)).isNaN();
  }

  @Test
  void aSlipInAWavelengthIsPointedOut() {
    read("nm,a\n" + ONE.replace("210,", "270,"));
    assertThat(warnings.list()).singleElement().asString().contains("line 13", "turn back");
  }

  @Test
  void readsALineForEachWavelengthUnderEachRowOfAPlate() {
    String plate =
        ",1,2,3\n"
            + rows(
                0,
                6,
                i ->
                    List.of("A", "", "", "B", "", "").get(i)
                        + ",0."
                        + i
                        + "1,0."
                        + i
                        + "2,0."
                        + i
                        + "3,"
                        + (400 + i % 3 * 10));
    List<Spectrum> wells = read(plate);
    assertThat(names(wells)).containsExactly("A1", "A2", "A3", "B1", "B2", "B3");
    assertThat(wells.get(4).values()).containsExactly(0.32, 0.42, 0.52);
  }

  @Test
  void notesBesideTheTableAreLeftOut() {
    assertThat(names(read("nm,a\n" + ONE.replace("0.201", "0.201,,maximum,229"))))
        .containsExactly("a");
  }

  @Test
  void aStandInIsAGapAndAnEmptyCellNoPoint() {
    Spectrum spectrum = read("nm,a\n" + ONE.replace("0.200", "OVER").replace("0.210", "")).get(0);
    assertThat(spectrum.at(200)).isNaN();
    assertThat(spectrum.axis().size()).isEqualTo(29);
    assertThat(warnings.list())
        .anyMatch(w -> w.contains("gaps"))
        .anyMatch(w -> w.contains("line 12"));
  }

  @Test
  void equalNamesInAPlainTableStayEqual() {
    assertThat(names(read("nm,a,a\n" + TWO))).containsExactly("a", "a");
    assertThat(names(read("a,,a\nnm,Abs,nm,Abs\n" + PAIRS))).containsExactly("a", "a (2)");
  }

  @Test
  void aNumberCutInTwoIsNotBelieved() {
    assertThat(read("nm,a\n" + ONE.substring(0, ONE.length() - 3)).get(0).axis().size())
        .isEqualTo(29);
    assertThat(warnings.list()).singleElement().asString().contains("cut short");
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        arguments("nm,a,b\n" + TWO.replace("1.210", "l.21"), "line 12, column 3 (b): \"l.21\""),
        arguments("nm,a,b\n" + TWO.replace("210,0", "21O,0"), "line 12, column 1: \"21O\""),
        arguments("nm,a\n" + ONE.replace("210,0", "21O,0"), "line 12, column 1: \"21O\""),
        arguments("nm,a,b\n" + TWO.replace("210,0", ",0"), "line 12, column 1"),
        arguments("nm,a,b\n" + TWO.replaceFirst("200", ""), "line 2, column 1"),
        arguments("nm,a,b\n" + TWO.replaceFirst("200", "about 200"), "line 2, column 1"),
        arguments("nm,a,b\n" + TWO.replaceFirst("210", "#REF!"), "line 12, column 1"),
        arguments("nm,a\n" + ONE.replaceFirst("200", "NaN"), "line 2, column 1"),
        arguments("nm,a\n" + ONE.replace('.', ','), "ambiguous"),
        arguments("nm std 1 std 2\n" + SPACED, "ambiguous"),
        arguments("nm\ta\n" + rows(nm -> nm + "\t1," + nm), "\"1,200\" is ambiguous"),
        arguments("NPOINTS,31\nXYDATA\n" + ONE, "states 31 points, but it holds 30"),
        arguments("Start Wavelength,200nm\nStop Wavelength,300nm\nnm,Abs\n" + ONE, "cut short"),
        arguments("sample,role,a,b\ns,standard,200,1\nt,standard,300,2\n", "is a sample sheet"),
        arguments("Sample,Found,Known\na,1.1,1\nb,2.1,2\n", "holds no spectra"),
        arguments("wavelength,a\n", "holds no spectra"),
        arguments(
            "Stock (µL),Water (µL)\n" + rows(nm -> nm + "," + (1000 - nm)), "holds no spectra"),
        arguments("Stock (µL),100,200,300\nWater (µL),90,80,70\n", "holds no spectra"),
        arguments(
            "Paracetamol,Abs\n100,0.1\n200,0.2\n300,0.3\n400,0.4\n500,0.5\n", "holds no spectra"),
        arguments("Sample,Wavelength,Abs\na,243,0.5\nb,273,0.4\nc,276,0.3\n", "holds no spectra"),
        arguments("Sample,A230,A260,A280,A260/A280\na,1,2,1.1,1.8\n", "holds no spectra"),
        arguments(",1,2,3,4\nA,900,700,500,300\nB,910,710,510,310\n", "holds no spectra"),
        arguments(
            across("sample", "").replace("210", "21O") + across("a", "0."),
            "\"21O\" breaks the run"),
        arguments("nm a b\n" + SPACED.replace("0.210", ""), "line 12 is ambiguous"),
        arguments("Dear colleague,\nthe scans follow.\n", "holds no spectra"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("mistakes")
  void namesThePlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("scan.txt")
        .hasMessageContaining(message);
  }

  @Property(seed = "10", tries = 40)
  void samplesNamedLikeWavelengthsDoNotTurnTheTable(
      @ForAll @IntRange(min = 3, max = 60) int samples,
      @ForAll @IntRange(min = 0, max = 2) int kind) {
    List<String> names =
        IntStream.range(0, samples)
            .mapToObj(i -> List.of("t", "A", "x").get(kind) + (201 + i))
            .toList();
    assertThat(
            read(
                "Wavelength (nm),"
                    + String.join(",", names)
                    + "\n"
                    + rows(nm -> nm + (",0." + nm).repeat(samples))))
        .hasSize(samples)
        .allSatisfy(spectrum -> assertThat(spectrum.at(210)).isEqualTo(0.21));
  }

  @Test
  void aTableThatReadsBothWaysIsWarnedOf() {
    assertThat(read(across("Wavelength", "") + across("201", "0.") + across("202", "1.")))
        .extracting(Spectrum::name)
        .containsExactly("201", "202");
    read("Sample,201,202,203\n" + rows(nm -> nm + ",0.1,0.2,0.3"));
    assertThat(String.join("\n", warnings.list()))
        .contains("a spectrum in each row", "a spectrum in each column");
  }
}
