package org.assayj.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assayj.Released;
import org.assayj.plugin.command.Invocation;
import org.assayj.plugin.options.Catalog;
import org.assayj.plugin.options.Describes;
import org.assayj.plugin.options.Option;
import org.assayj.resolve.Method;
import org.assayj.resolve.methods.Methods;
import org.assayj.study.Flag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.scijava.command.Command;
import org.scijava.command.CommandInfo;
import org.scijava.module.ModuleItem;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import org.scijava.plugin.PluginIndex;

/** What holds for every command. */
class CommandContractTest {
  static List<String> labels() {
    return Catalog.entries().stream().map(entry -> entry.label).toList();
  }

  @Test
  void theMenuAndSciJavasIndexListTheSameCommandsOnce() {
    PluginIndex index = new PluginIndex();
    index.discover();
    List<String> indexed =
        index.getPlugins(Command.class).stream()
            .map(info -> info.getClassName())
            .filter(name -> name.startsWith("org.assayj"))
            .toList();
    assertThat(Catalog.entries())
        .extracting(entry -> entry.className)
        .containsExactlyInAnyOrderElementsOf(indexed);
    assertThat(labels())
        .doesNotHaveDuplicates()
        .containsAll(Methods.all().stream().map(Method::name).toList());
  }

  @ParameterizedTest
  @MethodSource("labels")
  void followsTheRulesOfTheBridge(String label) {
    Catalog.Entry entry = Catalog.find(label);
    Invocation invocation = new Invocation(entry.className, Map.of());
    Plugin plugin = invocation.command().getClass().getAnnotation(Plugin.class);
    assertThat(plugin.menuPath()).isEqualTo(entry.menu + ">" + label).doesNotEndWith(".");
    assertThat(plugin.visible()).isFalse();
    assertThat(plugin.headless()).isTrue();
    assertThat(plugin.attrs()).extracting(Attr::name).contains("no-record");
    assertThat(new CommandInfo(invocation.command().getClass()).inputs())
        .noneMatch(ModuleItem::isPersisted)
        .noneMatch(ModuleItem::isRequired);
    assertThat(invocation.command().getClass().getAnnotationsByType(Describes.class))
        .allSatisfy(
            own ->
                assertThat(invocation.options())
                    .extracting(Option::key, Option::description)
                    .contains(tuple(own.option(), own.as())));
    String help = Call.of(label, "--help").out();
    for (Option option : invocation.options()) {
      assertThat(option.key()).matches("[a-z][a-z0-9]*");
      assertThat(option.label()).isNotBlank();
      assertThat(option.description()).endsWith(".");
      assertThat(help).contains("\n" + option.key());
    }
    Call misspelt = Call.of(label, "outptu=x");
    assertThat(misspelt.exit()).isEqualTo(2);
    assertThat(misspelt.err()).contains("\"outptu\"", "output");
  }

  /** Fiji's search bar looks in labels and menus, and in no description. */
  @ParameterizedTest
  @CsvSource({"HPTLC, Analyze Plate", "TLC, Quantify Plate", "UV, Import Spectra"})
  void theSearchBarFindsTheWordsOfTheTrade(String word, String label) {
    assertThat(Catalog.find(label).menu).contains(word);
  }

  @Test
  void aMethodHasTheOptionDivisorIfItSaysThatOneCanBeChosen() {
    for (Method method : Methods.all()) {
      assertThat(method.has(Method.Trait.CHOSEN_DIVISOR))
          .as(method.name())
          .isEqualTo(Invocation.hasOption(method.name(), "divisor"));
    }
  }

  @Test
  void labelsKeysAndWordsAreWhatWasReleased() throws IOException {
    Stream<String> options =
        Catalog.entries().stream()
            .flatMap(
                entry ->
                    new Invocation(entry.className, Map.of())
                        .options().stream()
                            .map(
                                option ->
                                    entry.label
                                        + ": "
                                        + option.key()
                                        + (option.isSwitch() ? "" : "=")
                                        + option.choices().stream()
                                            .findFirst()
                                            .map(first -> " (default " + first + ")")
                                            .orElse("")));
    Stream<String> choices =
        Catalog.entries().stream()
            .flatMap(
                entry ->
                    new Invocation(entry.className, Map.of())
                        .options().stream()
                            .flatMap(
                                option ->
                                    option.choices().stream()
                                        .skip(1)
                                        .map(
                                            choice ->
                                                entry.label + ": " + option.key() + "=" + choice)));
    Released.check(
        "commands.txt",
        Stream.of(options, choices, Arrays.stream(Flag.values()).map(flag -> "Flags: " + flag))
            .flatMap(lines -> lines));
  }

  @Test
  void theManualHasAnEntryWithItsOptionsAndPictureForEveryMethod() throws IOException {
    String manual = Files.readString(Paths.get("docs", "methods.md"));
    Set<String> common =
        Invocation.of("Resolve Mixture", Map.of()).options().stream()
            .map(Option::key)
            .collect(Collectors.toSet());
    for (Method method : Methods.all()) {
      assertThat(manual).contains("### " + method.name() + "\n");
      String entry = manual.split("### " + method.name() + "\n")[1].split("\n##")[0];
      new Invocation(Catalog.find(method.name()).className, Map.of())
          .options().stream()
              .map(Option::key)
              .filter(key -> !common.contains(key) && !key.equals("interferents"))
              .forEach(key -> assertThat(entry).as(method.name()).contains("`" + key + "`"));
      assertThat(Paths.get("docs", entry.replaceFirst("(?s).*!\\[.*?]\\((.*?)\\).*", "$1")))
          .isRegularFile();
    }
  }
}
