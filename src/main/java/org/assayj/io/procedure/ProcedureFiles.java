package org.assayj.io.procedure;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Scanner;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.greenness.Procedure;
import org.assayj.greenness.Question;
import org.assayj.greenness.Questions;
import org.assayj.io.Csv;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.content.InputFiles;
import org.assayj.report.Table;

/** Procedures as a table: a row for each question, a column for each procedure. */
public final class ProcedureFiles {
  private static final int VERSION = 1;
  private static final String VERSION_LINE = "# AssayJ procedure version ";
  private static final Pattern STATED_VERSION =
      Pattern.compile(Names.key(VERSION_LINE) + " (\\d{1,9})");
  private static final String QUESTION = "question";
  private static final String NOTE = "note";

  private ProcedureFiles() {}

  /** The UV, HPTLC and HPLC assays that serve as starting points. Their answers are invented. */
  public static List<Procedure> examples() {
    try (Scanner text =
        new Scanner(
            requireNonNull(ProcedureFiles.class.getResourceAsStream("examples.csv")), "UTF-8")) {
      return read(CellGrid.parse("The examples", text.useDelimiter("\\A").next()));
    }
  }

  public static List<Procedure> read(CellGrid grid) {
    List<List<String>> rows = filledRows(grid);
    int top = 0;
    // Whatever stands above the header is a title.
    while (top < rows.size() && !Names.same(rows.get(top).get(0), QUESTION)) {
      if (Questions.find(rows.get(top).get(0)).isPresent()) {
        throw noHeader(grid);
      }
      top++;
    }
    if (top == rows.size()) {
      throw noHeader(grid);
    }
    List<String> header = rows.get(top);
    List<List<String>> body = rows.subList(top + 1, rows.size());
    List<Procedure> procedures = new ArrayList<>();
    for (int column = 1; column < header.size(); column++) {
      String name = header.get(column);
      if (name.isEmpty() || Names.key(name).matches("(note|comment|remark)s?")) {
        refuseStrayAnswers(grid, body, column, !name.isEmpty());
      } else {
        procedures.add(procedure(grid, body, column, name));
      }
    }
    if (procedures.isEmpty()) {
      throw noHeader(grid);
    }
    return procedures;
  }

  private static InputException noHeader(CellGrid grid) {
    return InputException.in(
        grid.source(),
        " is no procedure file: above the answers it needs a row such as \"question,My"
            + " assay\". To get one to edit, run a greenness command with procedure=[example UV]"
            + " save=mine.csv.");
  }

  private static List<List<String>> filledRows(CellGrid grid) {
    List<List<String>> rows = new ArrayList<>();
    for (List<String> row : grid.rows()) {
      String line = Names.key(String.join(" ", row));
      Matcher stated = STATED_VERSION.matcher(line);
      if (stated.lookingAt()) {
        InputFiles.requireVersion(grid.source(), Integer.parseInt(stated.group(1)), VERSION);
      }
      if (!line.isEmpty() && !line.startsWith("#")) {
        rows.add(row);
      }
    }
    // The questions may stand in any column; from here on they are in the first.
    int keys =
        rows.stream()
            .mapToInt(row -> Lists.map(row, Names::key).indexOf(QUESTION))
            .filter(column -> column >= 0)
            .findFirst()
            .orElse(0);
    rows.forEach(row -> Collections.rotate(row.subList(0, keys + 1), 1));
    return rows;
  }

  /** In a comma-separated file, 1,5 would otherwise be read as 1 with the note 5. */
  private static void refuseStrayAnswers(
      CellGrid grid, List<List<String>> body, int column, boolean notes) {
    for (List<String> row : body) {
      String cell = row.get(column);
      boolean decimals =
          row.get(column - 1).matches(".*\\d") && cell.matches("\\d+( ?\\p{L}{1,3})?");
      if (notes ? decimals : !cell.isEmpty()) {
        throw InputException.in(
            grid.source(),
            ", row \""
                + row.get(0)
                + "\": \""
                + cell
                + "\" stands under no procedure's name. Name its column; or, if a comma has split"
                + " an answer, use a decimal point or quotes.");
      }
    }
  }

  private static Procedure procedure(
      CellGrid grid, List<List<String>> body, int column, String name) {
    Procedure procedure = Procedure.named(name);
    Set<String> answered = new HashSet<>();
    for (List<String> row : body) {
      if (row.get(column).isEmpty()) {
        continue;
      }
      try {
        Question question = Questions.require(row.get(0));
        if (!answered.add(Procedure.slot(question))) {
          throw new InputException(question.key() + " is answered twice. Keep one row.");
        }
        procedure = procedure.with(question, row.get(column));
      } catch (InputException e) {
        throw InputException.in(grid.source(), ", column \"" + name + "\": " + e.getMessage())
            .because(e);
      }
    }
    return procedure;
  }

  /** A CSV file in UTF-8 with every question, answered or not, and its allowed values as a note. */
  public static byte[] bytes(List<Procedure> procedures) {
    List<String> columns = new ArrayList<>(Collections.singleton(QUESTION));
    List<String> reagents = new ArrayList<>();
    for (Procedure procedure : procedures) {
      columns.add(procedure.name());
      reagents.addAll(procedure.reagents());
    }
    columns.add(NOTE);
    Table.Builder table = Table.builder("Procedures").texts(columns.toArray(new String[0]));
    Set<String> written = new HashSet<>();
    for (Question question : Questions.all(reagents)) {
      if (written.add(Procedure.slot(question))) {
        table.add(question.key());
        procedures.forEach(procedure -> table.add(procedure.answer(question)));
        table.add(question.label() + ": " + question.allowed());
      }
    }
    return (VERSION_LINE + VERSION + "\n" + Csv.format(table.build()))
        .getBytes(StandardCharsets.UTF_8);
  }
}
