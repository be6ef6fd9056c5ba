package org.assayj.plugin.manual;

import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.assayj.Version;
import org.assayj.plugin.command.Invocation;
import org.assayj.plugin.options.Catalog;
import org.assayj.plugin.options.Option;
import org.assayj.plugin.options.Styles;
import org.assayj.report.Table;

/** Help text, made from the commands' own annotations. */
public final class Help {
  private Help() {}

  /** How to call AssayJ, and its commands by menu. */
  public static String commands() {
    StringBuilder text = new StringBuilder("AssayJ " + Version.current() + "\n\n");
    text.append(
        "  java -jar assayj.jar \"<command>\" key=value ...   run a command; its main table is"
            + " printed as CSV\n");
    text.append("  java -jar assayj.jar \"<command>\" --help          list its options\n");
    text.append(
        "  java -jar assayj.jar macro FILE [ARGUMENT]       run a macro without a display\n");
    text.append(
        "  java -jar assayj.jar study FILE \"<command>\" ...  run a command in a study, and save"
            + " that\n");
    text.append("  java -jar assayj.jar                             open ImageJ\n");
    String menu = "";
    for (Catalog.Entry entry : Catalog.entries()) {
      if (!entry.menu.equals(menu)) {
        menu = entry.menu;
        text.append('\n').append(menu.replace(">", " > ")).append('\n');
      }
      text.append("  ").append(entry.label).append('\n');
    }
    return text.toString();
  }

  /** Every command with its menu and purpose. */
  public static Table overview() {
    Table.Builder table = Table.builder("Commands").texts("Command", "Menu", "Purpose");
    for (Catalog.Entry entry : Catalog.entries()) {
      table
          .add(entry.label)
          .add(entry.menu.replace(">", " > "))
          .add(Invocation.blank(entry.className).command().description());
    }
    return table.build();
  }

  /** What one command does, and its options. */
  public static String options(String className) {
    Invocation invocation = Invocation.blank(className);
    StringBuilder text =
        new StringBuilder(
            invocation.command().label() + "\n\n" + invocation.command().description() + "\n\n");
    for (Option option : invocation.options()) {
      text.append(option.key())
          .append(option.isSwitch() ? "" : "=")
          .append(String.join("|", option.choices()));
      text.append("\n    ").append(option.description()).append('\n');
    }
    return text.toString();
  }

  /** The chosen options of a command, as a Markdown table; empty if there are none. */
  static String optionsTable(String className, Predicate<Option> chosen) {
    String rows =
        Invocation.blank(className).options().stream()
            .filter(chosen)
            .map(Help::row)
            .collect(Collectors.joining());
    return rows.isEmpty() ? "" : "| In the dialog | In a macro | Meaning |\n|---|---|---|\n" + rows;
  }

  private static String row(Option option) {
    String choices =
        option.choices().isEmpty()
            ? ""
            : " One of `"
                + String.join(
                    "` (default), `",
                    option.choices().get(0),
                    String.join("`, `", option.choices().subList(1, option.choices().size())))
                + "`.";
    return "| "
        + (option.has(Styles.HIDDEN) ? "" : option.label())
        + " | `"
        + option.key()
        + (option.isSwitch() ? "" : "=")
        + "` | "
        + option.description().replaceAll("[|*_<]", "\\\\$0")
        + choices
        + " |\n";
  }
}
