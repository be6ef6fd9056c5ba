package org.assayj.validation;

import java.util.ArrayList;
import java.util.List;
import org.assayj.Lists;
import org.assayj.Names;

/** The one verdict of a validation, with what stands against a pass and what was left out. */
public final class Conclusion {
  /**
   * The gravest of all verdicts. A characteristic that an assay requires and that was not judged,
   * or a part of specificity, makes it "not assessed"; any other gap is only named.
   */
  public final Verdict verdict;

  public final String note;

  /** From all the findings of one method for one component. */
  public Conclusion(List<Finding> findings) {
    List<Verdict> verdicts = Lists.filter(Lists.map(findings, Finding::verdict), Verdict::isJudged);
    List<String> open = new ArrayList<>();
    List<String> omissions = new ArrayList<>();
    for (Characteristic characteristic : Characteristic.values()) {
      List<Finding> own = Lists.filter(findings, one -> one.is(characteristic));
      List<Finding> missing = Lists.filter(own, one -> one.verdict() == Verdict.NOT_ASSESSED);
      List<String> omitted = new ArrayList<>();
      own.forEach(one -> omitted.addAll(one.omitted()));
      omissions.add(sentence("Left out of " + lower(characteristic.toString()), omitted));
      if (own.stream().anyMatch(one -> one.verdict().isJudged())) {
        missing.forEach(one -> open.add(lower(one.figure)));
        // A placebo says nothing of the other components, nor they of the excipients.
        if (characteristic == Characteristic.SPECIFICITY && !missing.isEmpty()) {
          verdicts.add(Verdict.NOT_ASSESSED);
        }
      } else if (characteristic.required
          || characteristic == Characteristic.RANGE
          || !missing.isEmpty()) {
        open.add(lower(characteristic.toString()));
        verdicts.add(characteristic.required ? Verdict.NOT_ASSESSED : Verdict.NONE);
      }
    }
    verdict = Verdict.gravest(verdicts);
    note =
        (sentence("Failed", with(Verdict.FAIL, findings))
                + sentence("On flagged results", with(Verdict.FLAGGED, findings))
                + sentence("With a caution", with(Verdict.CAUTION, findings))
                + sentence("Not assessed", open)
                + String.join("", omissions))
            .trim();
  }

  private static List<String> with(Verdict verdict, List<Finding> findings) {
    return Lists.map(
        Lists.filter(findings, one -> one.verdict() == verdict), one -> lower(one.characteristic));
  }

  private static String lower(String name) {
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  private static String sentence(String start, List<String> names) {
    return names.isEmpty() ? "" : start + ": " + Names.list(names, name -> name) + ". ";
  }
}
