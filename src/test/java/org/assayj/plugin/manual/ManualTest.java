package org.assayj.plugin.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assayj.plugin.command.AssayCommand;
import org.assayj.plugin.command.Invocation;
import org.assayj.plugin.methods.MethodCommand;
import org.assayj.plugin.options.Catalog;
import org.assayj.plugin.options.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual against the commands and against itself. */
class ManualTest {
  private static final Path DOCS = Paths.get("docs");
  private static final Pattern LINK = Pattern.compile("]\\(([^)\\s]+)\\)");

  static List<String> labels() {
    return Catalog.entries().stream().map(entry -> entry.label).toList();
  }

  static List<Path> pages() {
    return Stream.concat(
            ManualPage.FILES.stream().map(DOCS::resolve),
            Stream.of("README.md", "CONTRIBUTING.md").map(Paths::get))
        .toList();
  }

  private static String read(Path page) throws IOException {
    return Files.readString(page).replace("\r\n", "\n");
  }

  @Test
  void thePluginAndTheReadmeListEveryPage() throws IOException {
    assertThat(DOCS.toFile().list((folder, name) -> name.endsWith(".md")))
        .containsExactlyInAnyOrderElementsOf(ManualPage.FILES);
    assertThat(read(Paths.get("README.md")))
        .contains(ManualPage.FILES.stream().map(file -> "(docs/" + file + ")").toList());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Path page) throws IOException {
    for (String link :
        LINK.matcher(read(page))
            .results()
            .map(found -> found.group(1))
            .filter(link -> !link.startsWith("http"))
            .toList()) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      assertThat(target).as(link).exists();
      if (parts.length > 1) {
        assertThat(
                read(target)
                    .lines()
                    .filter(line -> line.startsWith("#"))
                    .map(line -> ManualPage.anchor(line.replaceFirst("#+ ", ""))))
            .as(link)
            .contains(parts[1]);
      }
    }
  }

  @Test
  void everyPictureAndMacroIsShownOrNamed() throws IOException {
    StringBuilder all = new StringBuilder();
    for (Path page : pages()) {
      all.append(read(page));
    }
    assertThat(all).contains(DOCS.resolve("images").toFile().list());
    assertThat(read(DOCS.resolve("macros.md"))).contains(Paths.get("macros").toFile().list());
  }

  @ParameterizedTest
  @MethodSource("labels")
  void helpLeadsToTheCommandsOwnSectionAndItsOptions(String label) {
    ManualPage help = ManualPage.about(label);
    assertThat(help.file).isNotEqualTo("macro-reference.md");
    assertThat(ManualPage.of(help.file).section(label)).isPresent();
    assertThat(help.html(800))
        .contains(
            options(Catalog.find(label)).stream().map(option -> "<code>" + option.key()).toList());
  }

  @Test
  void theViewerShowsEveryPageAndHasNoLinkOutOfThePlugin() {
    for (String file : ManualPage.FILES) {
      assertThat(ManualPage.of(file).html(800))
          .as(file)
          .startsWith("<h1>")
          .doesNotContain("href=\"http", "src=\"http", "|---");
    }
  }

  @Test
  void theMacroReferenceIsWhatTheCommandsDeclare() throws IOException {
    Path page = DOCS.resolve("macro-reference.md");
    String written = read(page);
    String declared = written.substring(0, written.indexOf("## Every command")) + reference();
    Path copy =
        Files.writeString(
            Files.createDirectories(Paths.get("target")).resolve(page.getFileName()), declared);
    assertThat(written)
        .as("If a command has changed, copy %s to %s", copy, page)
        .isEqualTo(declared);
  }

  @Test
  void theMacrosAndTheManualUseOnlyLabelsAndKeysThatExist() throws IOException {
    Pattern call = Pattern.compile("\\brun\\(\"([^\"]+)\", \"([^\"]*)\"");
    List<Path> files = new ArrayList<>(pages());
    Arrays.stream(Paths.get("macros").toFile().listFiles())
        .forEach(file -> files.add(file.toPath()));
    int calls = 0;
    for (Path file : files) {
      for (var found :
          call.matcher(read(file))
              .results()
              .filter(found -> !found.group(1).endsWith("..."))
              .toList()) {
        List<String> keys =
            Pattern.compile("(?:^| )(\\w+)=")
                .matcher(found.group(2).replaceAll("\\[[^]]*]?", ""))
                .results()
                .map(key -> key.group(1))
                .toList();
        assertThat(keys)
            .as(file + ": " + found.group())
            .isSubsetOf(options(Catalog.find(found.group(1))).stream().map(Option::key).toList());
        calls++;
      }
    }
    assertThat(calls).isGreaterThan(20);
  }

  private static List<Option> options(Catalog.Entry entry) {
    return new Invocation(entry.className, Map.of()).options();
  }

  /** What all commands or all methods share is listed once. */
  private static String reference() {
    Catalog.Entry someMethod = Catalog.find("Direct Absorbance");
    Predicate<Option> ofAll = option -> AssayCommand.COMMON.contains(option.key());
    Predicate<Option> ofMethods =
        option ->
            !option.key().equals("read")
                && options(someMethod).stream()
                    .anyMatch(shared -> shared.key().equals(option.key()));
    StringBuilder text =
        new StringBuilder("## Every command\n\n" + Help.optionsTable(someMethod.className, ofAll));
    text.append("\n## Every method\n\n")
        .append(Help.optionsTable(someMethod.className, ofMethods.and(ofAll.negate())));
    String menu = "";
    for (Catalog.Entry entry : Catalog.entries()) {
      if (!entry.menu.equals(menu)) {
        menu = entry.menu;
        text.append("\n## ")
            .append(menu.replaceFirst("Plugins>(AssayJ>)?", "").replace(">", " › "))
            .append('\n');
      }
      AssayCommand command = new Invocation(entry.className, Map.of()).command();
      String own =
          Help.optionsTable(
              entry.className, (command instanceof MethodCommand ? ofMethods : ofAll).negate());
      text.append("\n### ")
          .append(entry.label)
          .append("\n\n")
          .append(command.description())
          .append(" [More](")
          .append(ManualPage.about(entry.label).file)
          .append('#')
          .append(ManualPage.anchor(entry.label))
          .append(").")
          .append(" Class: `")
          .append(entry.className.replace("org.assayj.plugin.", ""))
          .append("`.\n")
          .append(own.isEmpty() ? "" : "\n" + own);
    }
    return text.toString();
  }
}
