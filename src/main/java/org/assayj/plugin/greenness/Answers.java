package org.assayj.plugin.greenness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.greenness.Procedure;
import org.assayj.greenness.Question;
import org.assayj.greenness.Questions;

/** Answers as option text: "waste=10; reagents=methanol; water; steps@2=4". */
final class Answers {
  // A semicolon also parts the items of one answer, so only one before a key ends the answer.
  private static final Pattern NEXT = Pattern.compile(";(?=[^;=]*=)");
  private static final Pattern ANSWER = Pattern.compile("(?s)([^=@]+)(?:@([^=]+))?=(.*?)[;\\s]*");

  private Answers() {}

  /** The procedures with the answers set: each for all of them, or for the one named after @. */
  static List<Procedure> apply(String text, List<Procedure> given) {
    List<Procedure> procedures = new ArrayList<>(given);
    List<Question> answered = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (String part : NEXT.split(text, -1)) {
      if (part.matches("[;\\s]*")) {
        continue;
      }
      Matcher answer = ANSWER.matcher(part.trim());
      if (!answer.matches()) {
        throw InputException.at(
            "answers",
            "cannot read \""
                + part.trim()
                + "\". Write them as in answers=[waste=10; technique=uv-vis].");
      }
      Question question = Questions.require(answer.group(1).trim());
      if (!answer.group(3).trim().isEmpty()) {
        answered.add(question);
      }
      int target = answer.group(2) == null ? -1 : indexOf(answer.group(2).trim(), given);
      if (!seen.add(Procedure.slot(question) + "@" + target)) {
        throw InputException.at("answers", question.key() + " is given twice. Keep one.");
      }
      for (int i = 0; i < procedures.size(); i++) {
        if (target == i || (target < 0 && !seen.contains(Procedure.slot(question) + "@" + i))) {
          procedures.set(i, procedures.get(i).with(question, answer.group(3).trim()));
        }
      }
    }
    refuseUnlisted(answered, procedures);
    return procedures;
  }

  private static int indexOf(String target, List<Procedure> procedures) {
    List<String> names = Lists.map(procedures, Procedure::name);
    return IntStream.concat(
            IntStream.range(0, names.size()).filter(i -> target.equals("#" + (i + 1))),
            IntStream.range(0, names.size()).filter(i -> Names.same(names.get(i), target)))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.at(
                    "answers",
                    "there is no procedure \""
                        + target
                        + "\". After @, give one of "
                        + Names.list(names)
                        + ", or a place such as #1."));
  }

  /** The text that turns the procedures as read into those as answered. */
  static String between(List<Procedure> read, List<Procedure> answered) {
    StringJoiner text = new StringJoiner("; ");
    for (int i = 0; i < read.size(); i++) {
      String name = read.get(i).name();
      boolean usable =
          !name.matches("(?s)#.*|.*[;=].*")
              && read.stream().filter(one -> Names.same(one.name(), name)).count() == 1;
      String target = read.size() == 1 ? "" : usable ? "@" + name : "@#" + (i + 1);
      List<Question> questions = new ArrayList<>(Collections.singleton(Questions.NAME));
      List<String> reagents = new ArrayList<>(answered.get(i).reagents());
      reagents.addAll(read.get(i).reagents());
      questions.addAll(Questions.all(reagents));
      Set<String> listed = slots(answered.subList(i, i + 1));
      Set<String> seen = new HashSet<>();
      for (Question question : questions) {
        String answer = answered.get(i).answer(question);
        // Of a reagent that has left the list, only the withdrawal of an answer still matters.
        boolean matters =
            answer.isEmpty()
                || !question.key().contains(".")
                || listed.contains(Procedure.slot(question));
        if (seen.add(Procedure.slot(question))
            && matters
            && !answer.equals(read.get(i).answer(question))) {
          text.add(question.key() + target + "=" + answer);
        }
      }
    }
    return text.toString();
  }

  private static Set<String> slots(List<Procedure> procedures) {
    return procedures.stream()
        .flatMap(one -> Questions.all(one.reagents()).stream())
        .map(Procedure::slot)
        .collect(Collectors.toSet());
  }

  /** A misspelt reagent's answer would otherwise be dropped unseen. */
  private static void refuseUnlisted(List<Question> answered, List<Procedure> procedures) {
    Set<String> listed = slots(procedures);
    for (Question question : answered) {
      if (question.key().contains(".") && !listed.contains(Procedure.slot(question))) {
        throw InputException.at(
            "answers",
            question.key()
                + " is about something that is not among the reagents. Correct its name, or list"
                + " it.");
      }
    }
  }
}
