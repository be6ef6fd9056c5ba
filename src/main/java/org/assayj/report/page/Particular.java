package org.assayj.report.page;

import static java.util.stream.Collectors.toList;

import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.runs.Findings;
import org.assayj.runs.RunRecord;
import org.assayj.study.Heading;
import org.assayj.study.Result;
import org.assayj.validation.Samples;

/** What a report is of, and who measured it on what and when. */
@Internal
public enum Particular {
  PRODUCT("Product"),
  BATCH("Batch"),
  ANALYST("Analyst"),
  INSTRUMENT("Instrument"),
  DATE("Date");

  final String label;

  Particular(String label) {
    this.label = label;
  }

  /** What is typed comes first, but does not hide what the data say. Empty text if unknown. */
  String of(List<RunRecord> runs, String typed) {
    String stated = in(runs);
    if (typed.isEmpty()) {
      return stated.isEmpty() && this == DATE ? calculated(runs) : stated;
    }
    return stated.isEmpty() || Names.same(typed, stated)
        ? typed
        : typed + " (in the data: " + stated + ")";
  }

  /** What the runs' sheets and spectra say of it. */
  private String in(List<RunRecord> runs) {
    List<Findings> findings = runs.stream().flatMap(run -> run.findings.stream()).collect(toList());
    List<Result> results = Findings.resultsOf(findings);
    switch (this) {
      case BATCH:
        List<Result> products = Lists.filter(results, Samples::isOfProduct);
        String batches = stated(products, Heading.BATCH);
        return batches.isEmpty()
                || products.stream().allMatch(one -> one.sample().cell(Heading.BATCH).isPresent())
            ? batches
            : batches + ", and samples without a batch";
      case ANALYST:
        return stated(results, Heading.ANALYST);
      case INSTRUMENT:
        String named = stated(results, Heading.INSTRUMENT);
        return named.isEmpty() ? instruments(runs) : named;
      case DATE:
        return stated(results, Heading.DATE);
      default:
        return "";
    }
  }

  private static String stated(List<Result> results, Heading heading) {
    return listed(
        results.stream().map(one -> one.sample().cell(heading).map(cell -> cell.text).orElse("")));
  }

  /** Each with its run, since a plate and a saved method do not tell theirs. */
  private static String instruments(List<RunRecord> runs) {
    List<RunRecord> measured = Lists.filter(runs, run -> !run.findings.isEmpty());
    List<String> names = Lists.distinct(measured, Particular::instrument);
    return names.size() == 1
        ? names.get(0)
        : listed(
            measured.stream()
                .filter(run -> !instrument(run).isEmpty())
                .map(run -> instrument(run) + " (" + run.shortTitle + ")"));
  }

  private static String instrument(RunRecord run) {
    return listed(run.findings.stream().flatMap(some -> some.scans.instruments.stream()));
  }

  private static String calculated(List<RunRecord> runs) {
    return listed(
            runs.stream()
                .map(run -> run.stamp.time.atZone(ZoneId.systemDefault()).toLocalDate().toString())
                .sorted())
        + " (of the calculation)";
  }

  private static String listed(Stream<String> texts) {
    return Names.list(texts.filter(text -> !text.isEmpty()).distinct().collect(toList()));
  }
}
