package org.assayj.io.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.assayj.io.cells.NamedTable;
import org.assayj.runs.Findings;
import org.assayj.stats.CurveModel;
import org.assayj.stats.Weighting;
import org.assayj.study.Component;
import org.assayj.study.Detail;
import org.assayj.study.Header;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.validation.Addition;
import org.assayj.validation.Protocol;
import org.assayj.validation.Responses;
import org.assayj.validation.Samples;

/** Reads plain values as replicates, as the standards of a calibration, or as additions. */
public final class PlainLayouts {
  private final ValueTable values;
  private final NamedTable table;
  private final int sample;
  private final int component;

  public PlainLayouts(ValueTable values) {
    this.values = values;
    table = values.table;
    sample = values.sample;
    component = values.component;
  }

  /** A column of recoveries or of replicate values, with their level, day and analyst. */
  public Findings replicates() {
    int value = table.column(ValueTable.VALUES);
    if (value < 0) {
      throw values.lacks(
          "Validate Method reads results (sample,component,known,found), a calibration (x,y), or a"
              + " column recovery or value with any of level, day and analyst.");
    }
    boolean recovery = table.header(value).heading == Heading.RECOVERY;
    if (recovery && !table.has(Heading.LEVEL)) {
      takeAmountsAsLevels();
    }
    // Recoveries are not told apart by name, so a name that recurs is a group like any other.
    boolean grouped =
        recovery && table.texts(sample).stream().distinct().count() < table.texts(sample).size();
    if (grouped) {
      table.rehead(sample, table.header(sample).unrecognised());
    }
    List<Integer> others =
        values.others(grouped ? -1 : sample, values.method, value, values.unitColumn());
    Map<Integer, Result> results = new TreeMap<>();
    table.requireFilled(
        Stream.of(Heading.METHOD, Heading.BATCH, Heading.LEVEL).mapToInt(table::column).toArray());
    for (List<Integer> rows : table.groups(component)) {
      Component own =
          new Component(
              table.text(rows.get(0), component), recovery ? "%" : values.unit(rows, value));
      for (int row : rows) {
        Sample one =
            new Sample(
                sample < 0 ? "value " + (row + 1) : table.text(row, sample),
                recovery ? Role.VALIDATION : Role.UNKNOWN,
                recovery ? Collections.singletonMap(own, 100.0) : Collections.emptyMap(),
                values.details(row, others));
        // Samples that are only numbered are replicates of one another.
        if (!recovery && table.isNumber(row, sample) && !table.has(Heading.BATCH)) {
          one =
              one.with(
                  Collections.singletonList(new Detail(Header.of(Heading.BATCH), "the samples")));
        }
        results.put(
            row,
            new Result(
                one,
                own,
                table.text(row, values.method),
                OptionalDouble.of(table.required(row, value)),
                OptionalDouble.empty(),
                values.flags(row)));
      }
    }
    return Findings.of(new ArrayList<>(results.values()));
  }

  /** Beside recoveries, the amounts that were taken or added say which level each is at. */
  private void takeAmountsAsLevels() {
    int amounts = table.column(Heading.KNOWN, Heading.ADDED, Heading.CONCENTRATION, Heading.AMOUNT);
    if (table.rowNumbers().stream().allMatch(row -> table.isNumber(row, amounts))) {
      table.rehead(amounts, Header.of(Heading.LEVEL));
    }
  }

  /** The standards of each component, from the columns x and y or their like. */
  public List<Findings> calibrations(CurveModel model, Weighting weighting) {
    int x = table.column(ValueTable.AMOUNTS);
    int y = table.column(Heading.SIGNAL);
    List<Integer> others = values.others(sample, x, y);
    List<Findings> all = new ArrayList<>();
    for (List<Integer> rows : table.groups(component)) {
      Component own =
          new Component(table.text(rows.get(0), component), table.header(x).unitOfValues());
      List<Result> standards = new ArrayList<>();
      for (int row : rows) {
        if (!values.flags(row).isEmpty()) {
          throw table.error(
              row,
              values.flags,
              "marks this standard as doubtful. Clear the flag, or delete the row.");
        }
        Sample one =
            new Sample(
                table.text(row, sample),
                Role.STANDARD,
                Collections.singletonMap(own, table.amount(row, x)),
                values.details(row, others));
        standards.add(values.result(row, one, own, OptionalDouble.of(table.required(row, y))));
      }
      Responses signals =
          new Responses(
              own,
              table.header(y).text,
              Samples.values(standards, Result::known),
              Samples.values(standards, Result::found),
              model,
              weighting);
      all.add(Findings.of(standards, Collections.singletonList(signals), Collections.emptyMap()));
    }
    return all;
  }

  /** The series of signals against the amount added, for the components that are wanted. */
  public List<Addition> additions(Predicate<String> wanted, Protocol protocol) {
    int added = table.column(Heading.ADDED, Heading.X);
    int signal = table.column(Heading.SIGNAL);
    int batch = table.column(Heading.BATCH);
    if (added < 0 || signal < 0) {
      throw values.lacks(
          "Standard Addition reads added,found for concentrations, or added,signal.");
    }
    List<Integer> others =
        values.others(sample, signal, table.column(Heading.X) == added ? added : -1);
    List<Addition> all = new ArrayList<>();
    for (List<Integer> rows : table.groups(component, batch)) {
      Component own =
          new Component(table.text(rows.get(0), component), table.header(added).unitOfValues());
      List<Result> readings = new ArrayList<>();
      for (int row : rows) {
        Sample one = Sample.unknown(table.text(row, sample)).with(values.details(row, others));
        readings.add(values.result(row, one, own, OptionalDouble.of(table.required(row, signal))));
      }
      if (wanted.test(own.name())) {
        all.add(
            new Addition(
                table.text(rows.get(0), batch),
                readings,
                rows.stream().mapToDouble(row -> table.amount(row, added)).toArray(),
                Addition.Reading.SIGNAL,
                true,
                protocol));
      }
    }
    return all;
  }
}
