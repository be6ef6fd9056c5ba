package org.assayj.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.assayj.InputException;
import org.assayj.Problem;
import org.assayj.SharedData;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.content.BinaryFile;
import org.assayj.report.Table;
import org.assayj.study.Component;
import org.assayj.study.Heading;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetFilesTest {
  private final Warnings warnings = new Warnings();

  private SampleSheet read(String text) {
    return SheetFiles.fromGrid(CellGrid.parse("sheet.csv", text.replace('/', '\n')), warnings);
  }

  private static String text(SampleSheet sheet) {
    return Csv.format(SheetFiles.toTable(sheet)).trim().replace('\n', '~');
  }

  @Test
  void readsAndWritesVersionOne() throws IOException, URISyntaxException {
    Path file = Path.of(getClass().getResource("sheet-version-1.csv").toURI());
    SampleSheet sheet = SheetFiles.read(file, warnings);
    Component caffeine = new Component("caffeine", "µg/mL");
    assertThat(sheet.components()).containsExactly(new Component("paracetamol", "µg/mL"), caffeine);
    assertThat(sheet.samples().get(1).known(caffeine)).hasValue(4.5);
    assertThat(sheet.samples().get(2).name()).isEqualTo("=tablet");
    assertThat(sheet.samples().get(2).details()).isEqualTo(Map.of("dilution", "250", "day", "1"));
    assertThat(new String(SheetFiles.bytes(sheet), UTF_8).lines().skip(2).toList())
        .containsExactly(
            "P4,standard,4,0,,", "mix1,validation,8,4.5,1,", "'=tablet,unknown,,,1,250");
    assertThat(new String(SheetFiles.bytes(sheet), UTF_8))
        .startsWith(Files.readAllLines(file).get(0));
    assertThat(warnings.list()).isEmpty();
  }

  @Test
  void takesOrdinarySynonyms() {
    SampleSheet sheet =
        read(
            "No.,Sample Name,Type,Fe(III),B [mM],Operator,Label claim B"
                + " (mg)/1,a,STD,1,2,x,/2,b,QC,1,-,,/3,c,Sample,,,,500");
    assertThat(sheet.components())
        .containsExactly(new Component("Fe(III)", ""), new Component("B", "mM"));
    assertThat(sheet.samples())
        .extracting(Sample::role)
        .containsExactly(Role.STANDARD, Role.VALIDATION, Role.UNKNOWN);
    assertThat(sheet.samples().get(0).details()).isEqualTo(Map.of("analyst", "x"));
    assertThat(sheet.samples().get(2).details()).isEqualTo(Map.of("label claim b (mg)", "500"));
  }

  @Test
  void unitsMayHaveARowOfTheirOwnOrWideBrackets() {
    assertThat(read("sample,role,A,B（mM）/,,[ppm],/a,standard,1,2").components())
        .containsExactly(new Component("A", "ppm"), new Component("B", "mM"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sample,role,A,B~-,-,µg/mL,mM",
        "sample,role,A,B~~Unit,,(µg/mL),[mM]",
        "sample,role,A,B~(name),(type),（µg/mL）,mM",
        "sample,role,A µg/mL,B in mM",
        "sample,role,Concentration (µg/mL),~,,A,B (mM)",
        ",,Conc. (µg/mL),~sample,role,A,B (mM)",
        "sample，role，A（µg/mL），B【mM】"
      })
  void unitsAreFoundWhereverTheyAreTyped(String header) {
    String row = header.contains("，") ? "a，Standard 1，1，2" : "a,Standard 1,1,2";
    CellGrid grid = CellGrid.parse("sheet.csv", header.replace('~', '\n') + "\n" + row);
    assertThat(text(SheetFiles.fromGrid(grid, warnings)))
        .isEqualTo("sample,role,A (µg/mL),B (mM)~a,standard,1,2");
    assertThat(warnings.list()).isEmpty();
  }

  @Test
  void aLabelClaimKeepsItsUnitFromTheRowBelow() {
    assertThat(
            read("sample,role,A,label claim A,dilution,day/,,mM,g,-,d/t,unknown,,0.5,10,2")
                .samples()
                .get(0)
                .details())
        .isEqualTo(Map.of("label claim a (g)", "0.5", "dilution", "10", "day", "2"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"REP", "DF", "DIL", "LOT"})
  void aDrugIsNotSilentlyTakenForADocumentedColumn(String drug) {
    assertThat(text(read("sample,role,MET," + drug + "/a,standard,4,0/b,standard,0,2")))
        .startsWith("sample,role,MET," + drug + "~a,standard,4,0");
    assertThat(warnings.list()).isEmpty();
    assertThat(read("sample,role,MET," + drug + "/a,standard,4,1").components()).hasSize(1);
    assertThat(warnings.list()).singleElement().asString().contains(drug + " (µg/mL)");
  }

  @Test
  void warnsOfAMisspeltDilution() {
    read("sample,role,A,dilutoin/a,standard,4,0/t,unknown,,250");
    assertThat(warnings.list())
        .singleElement()
        .asString()
        .contains("\"dilutoin\" was taken as a component");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aPercentageInExcelIsReadAsShown(boolean xlsx, @TempDir Path folder) throws IOException {
    List<String> cells = List.of("sample", "role", "A (%)", "B (%)");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    if (xlsx) {
      try (var book = new org.dhatim.fastexcel.Workbook(bytes, "test", null)) {
        var sheet = book.newWorksheet("s");
        IntStream.range(0, 4).forEach(i -> sheet.value(0, i, cells.get(i)));
        sheet.value(1, 0, "a");
        sheet.value(1, 1, "standard");
        sheet.value(1, 2, 0.07);
        sheet.value(1, 3, 3);
        sheet.style(1, 2).format("0.00%").set();
        sheet.style(1, 3).format("0\\%").set();
      }
    } else {
      try (var book = new HSSFWorkbook()) {
        var header = book.createSheet().createRow(0);
        IntStream.range(0, 4).forEach(i -> header.createCell(i).setCellValue(cells.get(i)));
        var row = header.getSheet().createRow(1);
        row.createCell(0).setCellValue("a");
        row.createCell(1).setCellValue("standard");
        row.createCell(2).setCellValue(0.07);
        row.createCell(3).setCellValue(3);
        Map.of(2, "0.00%", 3, "0\" %\"")
            .forEach(
                (column, format) -> {
                  var style = book.createCellStyle();
                  style.setDataFormat(book.createDataFormat().getFormat(format));
                  row.getCell(column).setCellStyle(style);
                });
        book.write(bytes);
      }
    }
    assertThat(text(SheetFiles.read(Tables.write(folder, "sheet", bytes.toByteArray()), warnings)))
        .endsWith("a,standard,7,3");
  }

  @Test
  void semicolonsInNotesAreNoSeparators() {
    assertThat(read("sample,role,notes/a,blank,x; y/b,blank,x; z").samples().get(1).details())
        .isEqualTo(Map.of("notes", "x; z"));
  }

  @Test
  void aPlateMayRepeatOrLackNames() {
    assertThat(text(read("lane,sample,role,A/1,s,standard,1/2,s,standard,2/3,,unknown,")))
        .isEqualTo("sample,role,A,lane~s,standard,1,1~s,standard,2,2~Lane 3,unknown,,3");
  }

  @Test
  void warnsOnceOfEmptyCellsInStandards() {
    read("sample,role,A,B/a,standard,1,/b,standard,,2");
    assertThat(warnings.list()).singleElement().asString().contains("taken as 0", "a, b");
  }

  @Test
  void findsTheSheetAmongTheTabsOfAWorkbook(@TempDir Path folder) {
    Table spectra =
        Table.builder("Scans").texts("nm", "a").add(200).add(0.5).add(201).add(0.6).build();
    Table sheet = SheetFiles.toTable(read("sample,role,A/a,standard,1.125"));
    Path file = Tables.write(folder, "both.xlsx", Workbook.bytes(List.of(spectra, sheet)));
    assertThat(text(SheetFiles.read(file, warnings))).isEqualTo("sample,role,A~a,standard,1.125");
    assertThat(Tables.names(SpectraFiles.read(file, warnings))).containsExactly("a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sample,role,A/a,standard,-1|line 2, column 3 (A): \"-1\" is negative",
        "sample,role,A//a,standard,ten|line 3, column 3 (A): \"ten\" is not a number",
        "sample,role,A/a,standard,1e999|is not a number",
        "sample,role,A,B/a,standard,NaN,1|is not a number",
        "sample,role,A/a,standard,10²|is not a number",
        "sample,role,A/a,stnadard,1|column 2 (role): \"stnadard\" is not a role",
        "sample,role,A/a,,1|line 2 has a concentration but no role",
        "sample,a,b/role,standard,standard/A,4,ten|column 3, line 3 (A): \"ten\" is not a number",
        "sample,role,analyte,amount/a,standard,A,4|Give each component a column",
        "sample;role;A;dilution/a;standard;4;/b;unknown;;1.000|\"1.000\" is ambiguous",
        "sample,role,A/a,standard,|line 2: standard \"a\" has no concentration",
        "sample,role,A/,standard,1|line 2 has no sample name",
        "sample,role,A/a,standard,2,5|\"5\" has no header",
        "sample,role,A,a (mM)/a,standard,1,2|repeats column 3",
        "sample,role,A/a,standard,\"1,250\"|\"1,250\" is ambiguous",
        "sample;role;A/a;standard;0,5/b;standard;1.250|\"1.250\" is ambiguous",
        "wavelength,a/200,0.1|is not a sample sheet",
        "'# AssayJ sample sheet version 3/sample,role'|newer AssayJ"
      })
  void namesThePlaceAndCause(String sheet, String message) {
    assertThatThrownBy(() -> read(sheet))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("sheet.csv")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "PAR 10;caf 4;PAR 10 + CAF 2.5;tablet 1;Blank 2|sample,role,PAR,caf~PAR"
            + " 10,standard,10,0~caf 4,standard,0,4~PAR 10 + CAF 2.5,validation,10,2.5~tablet"
            + " 1,unknown,,~Blank 2,blank,0,0",
        "A1;PAR8_CAF4_r2.spc;PAR2CAF6"
            + " (2)|sample,role,PAR,CAF~A1,unknown,,~PAR8_CAF4_r2.spc,standard,8,4~PAR2CAF6"
            + " (2),standard,2,6",
        "10 ug PAR;std 5ug PAR;val PAR 7;PAR 1 mg|sample,role,PAR (µg)~10 ug PAR,standard,10~std"
            + " 5ug PAR,standard,5~val PAR 7,validation,7~PAR 1 mg,unknown,",
        "mix 3 PAR 10 CAF 4;PAR 4;CAF 4;scan 001|sample,role,PAR,CAF~mix 3 PAR 10 CAF"
            + " 4,validation,10,4~PAR 4,standard,4,0~CAF 4,standard,0,4~scan 001,unknown,,"
      })
  void draftsASheetFromNames(String names, String sheet) {
    assertThat(SheetFromNames.guess(List.of(names.split(";"))).map(SheetFilesTest::text))
        .hasValue(sheet);
  }

  @Test
  void runningNumbersAreNoConcentrations() {
    assertThat(
            SheetFromNames.guess(
                List.of("Sample1", "std 2", "cu_std1", "M02", "k7", "File_250101_101500")))
        .isEmpty();
  }

  private SampleSheet shared(String name) {
    return SheetFiles.read(SharedData.path("verdicts/" + name), warnings);
  }

  @Test
  void aWorkbooksTextAmongDecimalCommasIsNotReadWithAPoint() {
    assertThatThrownBy(() -> shared("sheet-text-cells.xlsx"))
        .hasMessageContaining("\"1.250\" is ambiguous");
    Table.Builder table = Table.builder("s").texts("sample", "role", "A", "dilution");
    table.add("a").add("standard").add("2,5").add("").add("t").add("unknown").add("").add(1.125);
    CellGrid grid =
        CellGrid.read(new BinaryFile("s.xlsx", Workbook.bytes(List.of(table.build())))).get(0);
    assertThat(SheetFiles.fromGrid(grid, warnings).samples().get(1).number(Heading.DILUTION))
        .hasValue(1.125);
  }

  @Test
  void marksAndBracketsInANameStayInIt() {
    assertThat(shared("sheet-semicolon-in-name.csv").components())
        .containsExactly(new Component("a;b", "mg/L"), new Component("c", "mg/L"));
    assertThat(shared("sheet-brackets.csv").components())
        .containsExactly(
            new Component("Vitamin D (cholecalciferol)", ""),
            new Component("Amoxicillin (trihydrate)", ""));
  }

  @Test
  void notesAndRemarksAreBothKeptAndSaved() {
    SampleSheet saved =
        SheetFiles.fromGrid(
            CellGrid.parse(
                "s", new String(SheetFiles.bytes(shared("sheet-notes-remarks.csv")), UTF_8)),
            warnings);
    assertThat(saved.samples().get(0).details())
        .containsEntry("notes", "fresh stock")
        .containsEntry("remarks", "checked");
    assertThat(warnings.list()).isEmpty();
  }

  @Test
  void aRowOfDashesASumAndTwoColumnsOfRemarksAreOrdinary() {
    SampleSheet sheet = read("sample,role,A,remarks,Remarks/,,-,,/a,standard,1,x,y/Total,,1,,");
    assertThat(sheet.samples())
        .singleElement()
        .satisfies(row -> assertThat(row.details().values()).containsExactly("x", "y"));
    assertThat(warnings.list()).singleElement().asString().contains("\"Total\" was left out");
  }

  @Test
  void aColumnOfWordsIsNamedAndKept() {
    SampleSheet sheet = read("sample,role,A,supplier,/a,standard,1,Acme,x/b,standard,2,Acme,");
    assertThat(sheet.components()).hasSize(1);
    assertThat(sheet.samples().get(0).details()).isEqualTo(Map.of("supplier", "Acme"));
    assertThat(warnings.problems())
        .hasSize(2)
        .allMatch(problem -> problem.code == Problem.Code.UNUSED_COLUMN);
    assertThat(warnings.list().toString()).contains("\"supplier\"", "column 5");
  }

  @Test
  void theTwoWeightsMayBeInDifferentUnits() {
    assertThat(
            read("sample,weight (mg),average weight (g)/t,130,0.65")
                .samples()
                .get(0)
                .number(Heading.AVERAGE_WEIGHT))
        .hasValue(650);
  }

  @Test
  void weightsInUnitsThatCannotBeComparedAreWarnedOf() {
    read("sample,weight (mg),average weight (g of 20)/t,130,0.65");
    assertThat(warnings.list()).singleElement().asString().contains("\"g of 20\"", "same unit");
  }

  @Test
  void aDilutionInPercentIsNoFactor() {
    Sample row = read("sample,role,dilution/t,unknown,20%").samples().get(0);
    assertThatThrownBy(() -> row.number(Heading.DILUTION)).hasMessageContaining("is no dilution");
    assertThat(warnings.list()).singleElement().asString().contains("\"20%\"");
  }

  @Test
  void aLevelIsAComponentOnlyWhereThereIsNoOther() {
    assertThat(read("sample,role,level/a,standard,4").components()).hasSize(1);
    assertThat(read("sample,role,A,level/a,standard,4,80").samples().get(0).key(Heading.LEVEL))
        .isEqualTo("80");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sample,a,b/role,standard,unknown/A (mM),4.5,/dilution,,250",
        "Assay of 3 May//Sample;a;b/A (mM);4,5;/Type;std;test/Dilution factor;;250",
        "sample,a,b/A (mM),4.5,/dilution,,250"
      })
  void aSheetMayHaveAColumnForEachSample(String sheet) {
    assertThat(Csv.format(SheetFiles.toTable(read(sheet))))
        .isEqualTo("sample,role,A (mM),dilution\na,standard,4.5,\nb,unknown,,250\n");
  }
}
