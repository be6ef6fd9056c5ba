package org.assayj.greenness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assayj.InputException;
import org.assayj.Numbers;
import org.jspecify.annotations.Nullable;

/** One thing that a metric needs to know of a procedure, and the answers that it takes. */
public final class Question {
  private final String key;
  private final String label;
  private final Map<String, String> words;
  private final @Nullable AnswerForm form;

  private Question(String key, String label, Map<String, String> words, @Nullable AnswerForm form) {
    this.key = key;
    this.label = label;
    this.words = Collections.unmodifiableMap(words);
    this.form = form;
  }

  /** Each choice is a word, and after a colon its meaning if it needs one. */
  static Question choice(String key, String label, String... choices) {
    return new Question(key, label, meanings(choices), null);
  }

  /** An answer that is typed, or is one of the choices. */
  static Question typed(String key, String label, AnswerForm form, String... choices) {
    return new Question(key, label, meanings(choices), form);
  }

  private static Map<String, String> meanings(String... choices) {
    Map<String, String> words = new LinkedHashMap<>();
    for (String choice : choices) {
      String[] parts = choice.split(": ", 2);
      words.put(parts[0], parts.length == 2 ? parts[1] : "");
    }
    return words;
  }

  /** The same question about one reagent. */
  Question about(String reagent) {
    return new Question(reagent + "." + key, reagent + ": " + label, words, form);
  }

  /** The same question about what is made before the analysis. */
  Question inSynthesis() {
    return new Question("synthesis-" + key, "Synthesis: " + label, words, form);
  }

  public String key() {
    return key;
  }

  public String label() {
    return label;
  }

  /** The fixed answers, each with its meaning or with empty text. */
  public Map<String, String> words() {
    return words;
  }

  public boolean isTyped() {
    return form != null;
  }

  /** The allowed answers, for a message. */
  public String allowed() {
    List<String> all = new ArrayList<>();
    if (form != null) {
      all.add(form.description());
    }
    words.forEach(
        (word, meaning) -> all.add(meaning.isEmpty() ? word : word + " (" + meaning + ")"));
    return String.join(" | ", all);
  }

  /** The answer in its standard spelling, or an error that says what is allowed. */
  String check(String text) {
    for (String word : words.keySet()) {
      if (spelling(word).equals(spelling(text))) {
        return word;
      }
    }
    return (form == null ? Optional.<String>empty() : form.read(key, text.trim()))
        .orElseThrow(
            () ->
                InputException.at(key, "\"" + text + "\" is not allowed. Give " + allowed() + "."));
  }

  /** Lets "Off line" pass for off-line, but not -1 for 1. */
  static String spelling(String text) {
    return Numbers.ascii(text).replaceAll("(?<=\\p{L})[ _-]+(?=\\p{L})", "");
  }
}
