package org.assayj.greenness;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assayj.Names;

/** An analytical procedure, as the answers given so far. It is immutable. */
public final class Procedure {
  private final String name;
  private final Map<String, String> answers;

  private Procedure(String name, Map<String, String> answers) {
    this.name = name;
    this.answers = answers;
  }

  public static Procedure named(String name) {
    return new Procedure(name, Collections.emptyMap());
  }

  public String name() {
    return name;
  }

  public boolean isExample() {
    return answer(Questions.EXAMPLE).equals("yes");
  }

  /** The procedure with this answer checked and set. Empty text takes an answer back. */
  public Procedure with(Question question, String text) {
    boolean blank = Names.key(text).isEmpty();
    if (question.key().equals(Questions.NAME.key())) {
      return blank ? this : new Procedure(text.trim(), answers);
    }
    Map<String, String> changed = new HashMap<>(answers);
    changed.put(slot(question), blank ? "" : question.check(text));
    return new Procedure(name, changed);
  }

  /** The answer in its standard spelling, or empty text. */
  public String answer(Question question) {
    return question.key().equals(Questions.NAME.key())
        ? name
        : answers.getOrDefault(slot(question), "");
  }

  public List<String> reagents() {
    String listed = answer(Questions.REAGENTS);
    return listed.equals("none") ? Collections.emptyList() : AnswerForm.items(listed);
  }

  /** The same for keys that ask the same, such as MeOH.amount and methanol.amount. */
  public static String slot(Question question) {
    int dot = question.key().lastIndexOf('.');
    return dot < 0
        ? question.key()
        : Solvents.identity(question.key().substring(0, dot)) + question.key().substring(dot);
  }
}
