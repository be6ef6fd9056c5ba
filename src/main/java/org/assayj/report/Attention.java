package org.assayj.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** What a reader of a report must see first: all that is not a plain pass. */
final class Attention {
  private static final String WARNING = "warning";
  private static final List<String> ORDER =
      Arrays.asList("fail", "flagged", "test 20 more", WARNING, "caution", "not assessed");

  /** What is concerned, by verdict, run and note. */
  private final Map<List<String>, Set<String>> items = new LinkedHashMap<>();

  private final Set<String> warned = new HashSet<>();

  private Attention() {}

  /** The gravest first; the function gives each section its name in the column Run. */
  static Table of(
      List<String> warnings, List<Report.Section> sections, Function<Report.Section, String> name) {
    Attention attention = new Attention();
    attention.warn("", warnings);
    sections.forEach(section -> attention.add(name.apply(section), section));
    Table.Builder table = Table.builder("Flags", "Verdict", "Run", "Concerns", "Note");
    attention.items.entrySet().stream()
        .sorted(Comparator.comparingInt(item -> ORDER.indexOf(item.getKey().get(0))))
        .forEach(
            item ->
                table
                    .add(item.getKey().get(0))
                    .add(item.getKey().get(1))
                    .add(String.join("; ", item.getValue()))
                    .add(item.getKey().get(2)));
    return table.build();
  }

  /** A row's verdict, or else "flagged". Other tables only repeat the flags of these two kinds. */
  static String verdict(Report.Section section, Table table, int row) {
    String verdict = Verdicts.text(table, row, "Verdict");
    boolean first = table.columns().contains("Role") || table.equals(section.tables.get(0));
    return !Verdicts.WORDS.contains(verdict) && first && !FlagWords.unexpected(table, row).isEmpty()
        ? "flagged"
        : verdict;
  }

  private void warn(String run, List<String> warnings) {
    warnings.stream().filter(warned::add).forEach(text -> concerns(WARNING, run, text));
  }

  private void add(String run, Report.Section section) {
    warn(run, section.warnings);
    for (Table table : section.tables) {
      for (int row = 0; row < table.rows().size(); row++) {
        String verdict = verdict(section, table, row);
        if (ORDER.contains(verdict)) {
          String note =
              verdict.equals("flagged")
                  ? FlagWords.explained(FlagWords.unexpected(table, row))
                  : Verdicts.text(table, row, "Note") + Verdicts.text(table, row, "Conclusion");
          concerns(verdict, run, note).add(Verdicts.finding(table, row));
        }
      }
    }
  }

  private Set<String> concerns(String verdict, String run, String note) {
    return items.computeIfAbsent(Arrays.asList(verdict, run, note), key -> new LinkedHashSet<>());
  }
}
