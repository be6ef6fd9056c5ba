package org.assayj.plugin.studies;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.plugin.command.Invocation;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Runner;
import org.assayj.plugin.command.Session;
import org.assayj.plugin.options.Option;
import org.assayj.plugin.options.Styles;
import org.assayj.runs.RunRecord;
import org.assayj.runs.Taken;

/** The options with which a run's command finds today what the run had taken. */
final class Reopening {
  private Reopening() {}

  /** Where the run wrote is left out: that may be anywhere, in a study from someone else. */
  static Map<String, String> options(RunRecord run, Session session) {
    Map<String, String> options = new LinkedHashMap<>();
    for (Option option : Invocation.of(run.label, Collections.emptyMap()).options()) {
      Taken.Pixels picture = run.taken.pictures.get(option.key());
      String text = run.options.get(option.key());
      if (picture != null && !picture.checksum.isEmpty()) {
        options.put(option.key(), session.copies.textFor(run, picture));
      } else if (text != null
          && !option.has(Styles.SAVE)
          && !option.has(Styles.FOLDER)
          && !option.key().equals("save")) {
        options.put(
            option.key(),
            run.taken.places.containsKey(text) || !option.isSource()
                ? today(run, text, session)
                : Lists.join(
                    Arrays.asList(text.split(";", -1)),
                    one -> today(run, one.trim(), session),
                    ";"));
      }
    }
    // A set whose window has been closed is offered to no command.
    Lists.filter(session.closedSets(), set -> run.taken.sets.containsKey(set.title()))
        .forEach(set -> session.open(set, false));
    return options;
  }

  /**
   * A plate with its corrections, ready to be shown. Its window must show the run's own numbers.
   */
  static Run plate(RunRecord run, Session session) {
    return Runner.revisit(
        run,
        options(run, session),
        fresh ->
            Mismatch.of(run, fresh)
                .ifPresent(
                    mismatch -> {
                      throw new InputException(
                          "The plate does not come out as it did in AssayJ "
                              + run.stamp.release
                              + ". "
                              + mismatch
                              + " Press Settings to analyse it anew.");
                    }));
  }

  /** An earlier run may have been renamed since, or have namesakes that it is counted back over. */
  private static String today(RunRecord run, String text, Session session) {
    for (Map.Entry<String, Taken.Earlier> then : run.taken.runs.entrySet()) {
      if (then.getValue().name.equals(text)) {
        return session
            .runs
            .withId(then.getKey())
            .filter(session.runs.offered()::contains)
            .map(session.runs::name)
            .orElse(text);
      }
    }
    return session.copies.textFor(run, text);
  }
}
