package org.assayj.plugin.greenness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.assayj.Names;
import org.assayj.greenness.Metric;
import org.assayj.greenness.Procedure;
import org.assayj.greenness.Question;
import org.assayj.greenness.Questions;
import org.assayj.io.procedure.ProcedureFiles;

/** The procedures with invented answers, which a user may start from. */
final class ExampleProcedures {
  /** In the order of their file, and last the name for all. */
  static final List<String> NAMES =
      Collections.unmodifiableList(
          Arrays.asList("example UV", "example HPTLC", "example HPLC", "all examples"));

  private ExampleProcedures() {}

  /** None for any other name. */
  static List<Procedure> named(String name) {
    for (int i = 0; i < NAMES.size(); i++) {
      if (Names.same(name, NAMES.get(i))) {
        List<Procedure> all = ProcedureFiles.examples();
        return i < all.size() ? all.subList(i, i + 1) : all;
      }
    }
    return Collections.emptyList();
  }

  /** An example made one's own under one metric must not pass its inventions on to the others. */
  static Procedure madeOwn(Procedure before, Procedure after, Metric metric) {
    if (!before.isExample() || after.isExample()) {
      return after;
    }
    Set<String> seen =
        metric.interview(after).asked().stream().map(Procedure::slot).collect(Collectors.toSet());
    seen.add(Questions.EXAMPLE.key());
    List<Procedure> examples = ProcedureFiles.examples();
    List<String> reagents = new ArrayList<>(before.reagents());
    reagents.addAll(after.reagents());
    Procedure own = after;
    for (Question question : Questions.all(reagents)) {
      String answer = after.answer(question);
      if (!seen.contains(Procedure.slot(question))
          && examples.stream().anyMatch(one -> one.answer(question).equals(answer))) {
        own = own.with(question, "");
      }
    }
    return own;
  }
}
