package org.assayj.io.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.greenness.Agree;
import org.assayj.greenness.Procedure;
import org.assayj.greenness.Questions;
import org.assayj.io.cells.CellGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProcedureFilesTest {
  private static List<Procedure> read(String text) {
    return ProcedureFiles.read(CellGrid.parse("p.csv", text));
  }

  private static List<String> answers(Procedure procedure) {
    return Stream.concat(
            Stream.of(procedure.name()),
            Questions.all(procedure.reagents()).stream().map(procedure::answer))
        .toList();
  }

  @Test
  void readsVersionOne() {
    List<Procedure> read =
        ProcedureFiles.read(
            CellGrid.read(Paths.get("src/test/resources/formats/procedure-1.csv")).get(0));
    assertThat(read).extracting(Procedure::name).containsExactly("Constructed UV assay");
    assertThat(new Agree().interview(read.get(0)).assessments().get(0).score())
        .isCloseTo(0.5304, within(5e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "=1+1", "a, \"b\"; c", "样品 <b>", "2"})
  void whatIsWrittenReadsBack(String name) {
    List<Procedure> written = new ArrayList<>(ProcedureFiles.examples());
    written.add(
        Procedure.named(name)
            .with(Questions.REAGENTS, "1,4-dioxane; 0.1 M HCl; MeOH; -x")
            .with(Questions.require("0.1 M HCl.amount"), "1.234")
            .with(Questions.require("-x.amount"), "2")
            .with(Questions.require("MeOH.toxic"), "no"));
    String text = new String(ProcedureFiles.bytes(written), StandardCharsets.UTF_8);
    assertThat(text).startsWith("# AssayJ procedure version 1\n").doesNotContain(",=", "\n-");
    assertThat(read(text).stream().map(ProcedureFilesTest::answers))
        .containsExactlyElementsOf(written.stream().map(ProcedureFilesTest::answers).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Question;A\nWaste;1,5\nreagents;\"water; ethanol\"\n",
        "My assays\n\nquestion\tA\nwaste\t1.5 mL\n\nreagents\twater;ethanol\n",
        "A,question,Remarks\n1.5,waste,checked\nwater; ethanol,reagents,\n",
        ",question,A\n,waste,1500 µL\n,reagents,water; ethanol\n",
        "question,A\nwaste,1.5\nreagents,water; ethanol\n"
      })
  void readsTheFormsThatPeopleSave(String text) {
    Procedure procedure = read(text).get(0);
    assertThat(procedure.answer(Questions.require("waste"))).isEqualTo("1.5");
    assertThat(procedure.reagents()).containsExactly("water", "ethanol");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "'# AssayJ procedure version 2|question,A|waste,1'~ version 2",
        "waste,1|steps,2~ no procedure file",
        "question,A|steps,2|waste,1,5|batch,3~ comma",
        "question,A,note|steps,2,|waste,1,5~ comma",
        "question,A|waste,1|Waste,2~ twice",
        "question,A|wsate,1|steps,2~ wsate",
        "question,A,B|steps,1,2|waste,1,lots~ column \"B\": waste"
      })
  void refusesWhatItWouldMisread(String lines, String cause) {
    assertThatThrownBy(() -> read(lines.replace('|', '\n') + "\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("p.csv", cause);
  }
}
