package org.assayj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.report.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceFilesTest {
  private static final double[] SIGNAL = {1, 5, 9, 4, 2, 7, 3, 1};
  private static final double[] POSITIONS = {0, 125, 250, 375, 500, 625, 750, 875};

  private final Warnings warnings = new Warnings();

  /** In a row, X is the position, Y the signal, N a running number and R another measure of X. */
  private List<TraceFiles.Trace> read(String header, String row) {
    String rows =
        Tables.rows(
            0,
            SIGNAL.length,
            i ->
                row.replace("X", "" + POSITIONS[i])
                    .replace("Y", "" + SIGNAL[i])
                    .replace("N", "" + (i + 1))
                    .replace("R", "0." + i));
    return TraceFiles.fromGrid(CellGrid.parse("scan.csv", header + "\n" + rows), warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Distance (µm),a|X,Y|Distance (µm)|a",
        "a,Distance (mm)|Y,X|Distance (mm)|a",
        "a,b,hRf|Y,Y,X|hRf|a b",
        "a,Migration distance [mm],b|Y,X,Y|Migration distance [mm]|a b",
        "Point,Position (mm),a|N,X,Y|Position (mm)|a",
        "Wavelength,Track,mm,a|254,1,X,Y|mm|a",
        "Position,Distance,a|15,X,Y|Distance|a",
        "Distance,Rf value,a|X,R,Y|Distance|a"
      })
  void findsThePositionsInAnyColumn(String header, String row, String axis, String names) {
    List<TraceFiles.Trace> traces = read(header, row);
    assertThat(traces).extracting(TraceFiles.Trace::name).containsExactly(names.split(" "));
    assertThat(traces)
        .allSatisfy(
            trace -> {
              assertThat(trace.xHeader()).isEqualTo(axis);
              assertThat(trace.x()).containsExactly(POSITIONS);
              assertThat(trace.signal()).containsExactly(SIGNAL);
            });
    assertThat(warnings.list()).isEmpty();
  }

  @Test
  void withoutHeadersThePositionsAreTheColumnThatRises() {
    assertThat(read("", "Y,X"))
        .singleElement()
        .satisfies(
            trace -> {
              assertThat(trace.x()).containsExactly(POSITIONS);
              assertThat(trace.signal()).containsExactly(SIGNAL);
            });
    assertThat(warnings.list()).singleElement().asString().contains("column 2");
  }

  @Test
  void aSignalMayStandBeforeItsOwnPositions() {
    List<TraceFiles.Trace> traces = read("a,Rf,b,Rf", "Y,R,Y,X");
    assertThat(traces.get(0).x()).endsWith(0.7);
    assertThat(traces.get(1).x()).containsExactly(POSITIONS);
  }

  @Test
  void aRowOfUnitsNamesNoLane() {
    TraceFiles.Trace trace = read("a,Distance\n-,cm", "Y,X").get(0);
    assertThat(trace.name()).isEqualTo("a");
    assertThat(trace.xHeader()).isEqualTo("Distance cm");
  }

  @Test
  void positionsThatAreTextAreRefusedWithTheirPlace() {
    assertThatThrownBy(() -> read("Distance,a,b", "X mm,N,Y"))
        .hasMessageContaining("line 2, column 1: \"0.0 mm\" is not a number");
  }

  @Test
  void lanesMayStandOneBelowAnother() {
    String text =
        "Track,Rf,Signal\n" + Tables.rows(0, 8, i -> (1 + i / 4) + ",0." + i % 4 + "," + SIGNAL[i]);
    List<TraceFiles.Trace> traces = TraceFiles.fromGrid(CellGrid.parse("scan.csv", text), warnings);
    assertThat(traces).extracting(TraceFiles.Trace::name).containsExactly("1", "2");
    assertThat(traces.get(1).signal()).containsExactly(2, 7, 3, 1);
  }

  /** Twelve cells, each a prefix and a number. */
  private static String cells(String prefix, IntUnaryOperator number) {
    return IntStream.range(0, 12)
        .mapToObj(i -> "," + prefix + number.applyAsInt(i))
        .collect(Collectors.joining());
  }

  /** X stands for the positions, Y and Z for two signals, and N for running numbers. */
  private List<TraceFiles.Trace> inRows(String table) {
    String text =
        table
            .replace("/", "\n")
            .replace("X", cells("", i -> 10 + 5 * i))
            .replace("Y", cells("", i -> i % 5))
            .replace("Z", cells("-", i -> 1 + i % 3))
            .replace("N", cells("", i -> i));
    return TraceFiles.fromGrid(CellGrid.parse("scan.csv", text + "\n"), warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hRfX/aY/bZ|hRf|a,b",
        "Plate 7//Distance (mm)X/3Y/5Z|Distance (mm)|3,5",
        "X/aY/bZ|''|a,b",
        "N/hRfX/aY/bZ|hRf|a,b",
        "Track,hRfX/1,aY/2,bZ|hRf|a,b",
        "hRfX/Y/Z|hRf|Lane 1,Lane 2"
      })
  void aLaneMayLieAlongARow(String table, String axis, String names) {
    List<TraceFiles.Trace> traces = inRows(table);
    assertThat(traces).extracting(TraceFiles.Trace::name).containsExactly(names.split(","));
    assertThat(traces.get(1).xHeader()).isEqualTo(axis);
    assertThat(traces.get(1).x()).hasSize(12).startsWith(10, 15).endsWith(65);
    assertThat(traces.get(1).signal()).startsWith(-1, -2, -3, -1);
    assertThat(warnings.list()).isEmpty();
  }

  @Test
  void whatDoesNotFitTheRowOfPositionsIsNamed() {
    assertThatThrownBy(() -> inRows("hRfX/aY,7")).hasMessageContaining("line 1, column 14");
    assertThatThrownBy(() -> inRows("hRf,infX/a,1Y")).hasMessageContaining("line 1, column 2");
    assertThatThrownBy(() -> inRows("hRfX,7O,75/aY,1,2")).hasMessageContaining("\"7O\"");
    assertThatThrownBy(() -> inRows("hRfX,70/aY,high")).hasMessageContaining("\"high\"");
    assertThat(inRows("hRfX,70/aY/b/cZ,1/TotalY,1")).hasSize(2);
    assertThat(warnings.list())
        .anyMatch(text -> text.contains("line 2 has empty cells"))
        .anyMatch(text -> text.contains("\"Total\" was left out"))
        .anyMatch(text -> text.contains("\"b\" was left out"));
  }

  @Test
  void manyNumberedLanesInColumnsAreNoRowOfPositions() {
    String rows = Tables.rows(0, 40, i -> i + cells("", lane -> (lane + i) % 7));
    assertThat(inRows("hRf" + cells("", i -> i + 1) + "/" + rows)).hasSize(12);
  }

  @Test
  void findsTheTracesAmongTheTabsOfAWorkbook(@TempDir Path folder) {
    Table notes = Table.builder("Notes").texts("Plate").add("silica").build();
    Table scan = Table.builder("Scan").texts("Rf", "a").add(0.1).add(5).add(0.2).add(6).build();
    Path file = Tables.write(folder, "plate.xlsx", Workbook.bytes(List.of(notes, scan)));
    assertThat(TraceFiles.read(file, warnings).get(0).signal()).containsExactly(5, 6);
    assertThat(warnings.list()).singleElement().asString().contains("\"Scan\" alone");
  }
}
