package org.assayj.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assayj.io.Tables.names;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.report.Cell;
import org.assayj.report.Table;
import org.assayj.spectrum.Spectrum;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Spectra, sheets and traces give the same result however they were saved. */
class SavedFormsTest {
  private static final String SPECTRA =
      "wavelength,étalon,mix\n249.5,0.125,1.250\n250,-0.0005,1.5\n250.5,0.25,1.375\n";
  private static final String SHEET =
      "sample,role,café (µg/mL),dilution\nétalon,standard,1.250,\nmix,validation,0.5,2.5\n";
  private static final String TRACES = "Rf,étalon,mix\n0,10,1.250\n0.5,20.5,7\n1,30,8\n";

  @TempDir Path folder;

  private static Arguments form(String name, UnaryOperator<String> change) {
    Function<String, byte[]> save = text -> change.apply(text).getBytes(UTF_8);
    return arguments(name, save);
  }

  private static Arguments saved(String name, Function<String, byte[]> save) {
    return arguments(name, save);
  }

  private static Arguments encoding(String charset, String mark) {
    return saved(charset + " " + mark.length(), t -> (mark + t).getBytes(Charset.forName(charset)));
  }

  private static String quoted(String text) {
    return text.replaceAll("[^,\n]+", "\"$0\"");
  }

  private static String arabicDigits(String text) {
    return Pattern.compile("\\d")
        .matcher(text)
        .replaceAll(d -> "" + (char) ('٠' + d.group().charAt(0) - '0'));
  }

  static Stream<Arguments> forms() {
    return Stream.of(
        form("plain", text -> text),
        encoding("UTF-8", "\uFEFF"),
        encoding("UTF-16LE", "\uFEFF"),
        encoding("UTF-16BE", "\uFEFF"),
        encoding("UTF-16LE", ""),
        encoding("UTF-16BE", ""),
        encoding("UTF-32LE", "\uFEFF"),
        encoding("windows-1252", ""),
        form("CR LF", text -> text.replace("\n", "\r\n")),
        form("CR", text -> text.replace("\n", "\r")),
        form("CR CR LF", text -> text.replace("\n", "\r\r\n")),
        form("no last line end", String::trim),
        form("end-of-file mark", text -> text + "\u001A"),
        form("tabs", text -> text.replace(',', '\t')),
        form("full-width commas", text -> text.replace(',', '，')),
        form("full-width brackets", text -> text.replace(" (", "【").replace(')', '】')),
        form("a Markdown fence", text -> "Here it is:\n```csv\n" + text + "```\nThanks, Ann\n"),
        form(
            "a Markdown table",
            text ->
                text.replace(",", " | ")
                    .replaceAll("(?m)^.+$", "| $0 |")
                    .replaceFirst("\\w+", "**$0**")
                    .replaceFirst("\n", "\n|---|:--|--:|\n")),
        saved(
            "a stray byte",
            text ->
                (new String(text.getBytes(UTF_8), ISO_8859_1) + "# 25 °C\n").getBytes(ISO_8859_1)),
        form("bars", text -> text.replace(',', '|')),
        form("semicolons", text -> text.replace(',', ';')),
        form("German", text -> text.replace(',', ';').replace('.', ',')),
        form("tabs and decimal commas", text -> text.replace(',', '\t').replace('.', ',')),
        form("quoted decimal commas", text -> quoted(text).replace('.', ',')),
        form("Arabic digits", text -> arabicDigits(text).replace('.', '٫').replace(',', '؛')),
        form("a true minus", text -> text.replace('-', '−')),
        form("a separator hint", text -> "sep=;\n" + text.replace(',', ';')),
        form("quotes", SavedFormsTest::quoted),
        form("spaces before quotes", text -> quoted(text).replace(",", ", ")),
        form("stray spaces", text -> text.replace(",", " ,\u00A0").replace("\n", " \n")),
        form("titles", text -> "Assay 12; batch 7, \"old\"\n\"unclosed\n\n" + text),
        form("a comment", text -> "# saved today, by hand\n" + text),
        form("empty rows", text -> "\n" + text.replace("\n", "\n\n,,\n")),
        form("spare separators", text -> text.replace("\n", ",,\n")),
        form("an empty first column", text -> text.replaceAll("(?m)^", ",")),
        form("a footnote", text -> text + "\nChecked twice\n"),
        form(
            "capitals",
            text ->
                Pattern.compile("wavelength|sample|role|standard|dilution")
                    .matcher(text)
                    .replaceAll(w -> w.group().toUpperCase(Locale.ROOT))),
        saved("xlsx", SavedFormsTest::xlsx),
        saved("xls", SavedFormsTest::xls));
  }

  private static byte[] xlsx(String text) {
    List<String> lines = text.lines().toList();
    Table.Builder table = Table.builder("Data").texts(lines.get(0).split(","));
    lines.stream()
        .skip(1)
        .flatMap(line -> Stream.of(line.split(",", -1)))
        .forEach(
            c -> table.add(c.matches("[-\\d.]+") ? Cell.of(Double.parseDouble(c)) : Cell.of(c)));
    return Workbook.bytes(List.of(table.build()));
  }

  static byte[] xls(String text) {
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      HSSFSheet sheet = book.createSheet();
      for (String line : text.lines().toList()) {
        HSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows() + 2);
        for (String cell : line.split(",")) {
          int column = row.getPhysicalNumberOfCells() + 1;
          if (cell.matches("[-\\d.]+")) {
            row.createCell(column).setCellValue(Double.parseDouble(cell));
          } else {
            row.createCell(column).setCellValue(cell);
          }
        }
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("forms")
  void givesTheSameResult(String form, Function<String, byte[]> save) {
    Warnings warnings = new Warnings();
    List<Spectrum> spectra =
        SpectraFiles.read(Tables.write(folder, "a", save.apply(SPECTRA)), warnings);
    assertThat(names(spectra)).containsExactly("étalon", "mix");
    assertThat(spectra.get(0).axis().toArray()).containsExactly(249.5, 250, 250.5);
    assertThat(spectra.get(0).values()).containsExactly(0.125, -0.0005, 0.25);
    assertThat(spectra.get(1).values()).containsExactly(1.25, 1.5, 1.375);

    Path sheet = Tables.write(folder, "b", save.apply(SHEET));
    assertThat(Csv.format(SheetFiles.toTable(SheetFiles.read(sheet, warnings))))
        .isEqualTo(SHEET.replace("1.250", "1.25"));

    List<TraceFiles.Trace> traces =
        TraceFiles.read(Tables.write(folder, "c", save.apply(TRACES)), warnings);
    assertThat(traces).extracting(TraceFiles.Trace::name).containsExactly("étalon", "mix");
    assertThat(traces.get(1).xHeader()).isEqualTo("Rf");
    assertThat(traces.get(1).x()).containsExactly(0, 0.5, 1);
    assertThat(traces.get(1).signal()).containsExactly(1.25, 7, 8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "ar-EG", "tr-TR"})
  void theSystemLocaleDoesNotMatter(String tag) {
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(tag));
      givesTheSameResult(tag, text -> text.replace("dilution", "DILUTION").getBytes(UTF_8));
      givesTheSameResult(tag, SavedFormsTest::xlsx);
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1256, باراسيتامول",
    "windows-1256, عينة",
    "windows-1251, парацетамол",
    "windows-1251, Образец",
    "windows-1253, παρακεταμόλη",
    "Shift_JIS, 標準サンプル",
    "GBK, 对照品溶液",
    "windows-1252, Größe",
    "windows-1252, été µg",
    "UTF-8, 试样 عينة"
  })
  void namesSurviveTheirCodePage(String charset, String name) {
    byte[] file = SPECTRA.replace("étalon", name).getBytes(Charset.forName(charset));
    assertThat(names(SpectraFiles.read(Tables.write(folder, "a.csv", file), new Warnings())))
        .contains(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,234.5|1234.5",
        "1.234,5|1234.5",
        "1 234,5|1234.5",
        "1,5E-03|0.0015",
        "+.5|0.5",
        "1,234,567|1234567"
      })
  void readsNumbersAsSpreadsheetsShowThem(String cell, double value) {
    assertThat(CellGrid.parse("t", "a\t" + cell).number(0, 1)).isEqualTo(value);
  }

  @Property(seed = "6", tries = 500)
  void numbersAreReadToTheLastBit(@ForAll long digits, @ForAll @IntRange(max = 20) int decimals) {
    String text = BigDecimal.valueOf(digits, decimals).toPlainString();
    assertThat(CellGrid.of("t", List.of(List.of(Cell.of(text)))).number(0, 0))
        .isEqualTo(Double.parseDouble(text));
  }
}
