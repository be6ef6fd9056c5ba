package org.assayj.report;

import static java.util.stream.Collectors.toList;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.assayj.Internal;
import org.assayj.Version;

/** The contents of a report, whatever commands they come from. */
@Internal
public final class Report {
  /** What one run gave. Without tables, it only adds its warnings, settings and macro. */
  public static final class Section {
    final String title;
    public final List<String> summary = new ArrayList<>();
    public final List<String> warnings = new ArrayList<>();
    public final Map<String, String> settings = new LinkedHashMap<>();
    public final List<Table> tables = new ArrayList<>();
    public final List<Drawing> drawings = new ArrayList<>();

    /** PNG and SVG files by name. */
    public final Map<String, byte[]> pictures = new LinkedHashMap<>();

    public final List<String> macro = new ArrayList<>();

    public Section(String title) {
      this.title = title;
    }

    /** The title without what the run was about, or the command in brackets after it. */
    String shortTitle() {
      return title.replaceFirst("(?s)(?<=.)(: .*| \\([^(]*\\))$", "");
    }
  }

  final String title;
  final String made;
  final List<Section> sections;
  final Table inputs;
  private final List<String> warnings;
  private final List<String> ownMacro;

  public Report(
      String title,
      ZonedDateTime time,
      List<Section> sections,
      Table inputs,
      List<String> warnings,
      List<String> ownMacro) {
    this.title = title;
    this.sections = sections;
    this.inputs = inputs;
    this.warnings = warnings;
    this.ownMacro = ownMacro;
    made = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm xxx", Locale.ROOT).format(time);
  }

  /** The sections that have something to show. */
  List<Section> shown() {
    return sections.stream().filter(section -> !section.tables.isEmpty()).collect(toList());
  }

  /** Every warning, flagged result and verdict other than a pass, the gravest first. */
  public Table flags() {
    return flags(section -> section.title);
  }

  Table flags(Function<Section, String> name) {
    return Attention.of(warnings, sections, name);
  }

  /** A row per section, with its verdicts counted. */
  public Table overview() {
    List<String> verdicts =
        Arrays.asList("pass", "caution", "flagged", "test 20 more", "fail", "not assessed");
    Table.Builder table =
        Table.builder(
            "Report",
            "Section",
            "Run",
            "Pass",
            "Caution",
            "Flagged",
            "Test 20 more",
            "Fail",
            "Not assessed",
            "Warnings");
    List<Section> shown = shown();
    for (Section section : shown) {
      table.add(shown.indexOf(section) + 1).add(section.title);
      List<String> given = new ArrayList<>();
      for (Table own : section.tables) {
        for (int row = 0; row < own.rows().size(); row++) {
          given.add(Attention.verdict(section, own, row));
        }
      }
      verdicts.forEach(verdict -> table.add(Collections.frequency(given, verdict)));
      table.add(section.warnings.size());
    }
    return table.build();
  }

  List<String> macro() {
    return Stream.concat(
            sections.stream().flatMap(section -> section.macro.stream()), ownMacro.stream())
        .collect(toList());
  }

  /** All of it for a workbook; a table's name starts with the number of its section. */
  public List<Table> tables() {
    List<Table> tables = new ArrayList<>(Arrays.asList(flags(), overview()));
    List<Section> shown = shown();
    for (Section section : shown) {
      for (Table table : section.tables) {
        Table.Builder copy =
            Table.builder((shown.indexOf(section) + 1) + " " + table.title(), table.columns());
        table.rows().forEach(row -> row.forEach(copy::add));
        tables.add(copy.build());
      }
    }
    Table.Builder settings = Table.builder("Settings", "Run", "Option", "Value");
    settings
        .add(title)
        .add("AssayJ version")
        .add(Version.current())
        .add(title)
        .add("saved")
        .add(made);
    sections.forEach(
        section ->
            section.settings.forEach(
                (key, value) -> settings.add(section.title).add(key).add(value)));
    Table.Builder macro = Table.builder("Macro", "Line");
    macro().forEach(macro::add);
    Collections.addAll(tables, inputs, settings.build(), macro.build());
    return tables;
  }
}
