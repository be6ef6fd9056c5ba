package org.assayj.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import groovy.lang.Binding;
import groovy.lang.GroovyShell;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.scijava.Context;
import org.scijava.command.CommandService;

class GroovyScriptTest {
  @Test
  void theShippedScriptFindsTheTabletsByThreeMethods() throws IOException {
    StringWriter printed = new StringWriter();
    try (Context context = new Context(CommandService.class)) {
      // In Fiji, SciJava fills in the variable that the first line asks for.
      String script =
          Files.readString(Paths.get("macros", "compare-methods.groovy"))
              .replaceFirst("^#@ CommandService commands", "");
      Object last =
          new GroovyShell(
                  new Binding(
                      new HashMap<>(
                          Map.of(
                              "commands",
                              context.service(CommandService.class),
                              "out",
                              new PrintWriter(printed, true)))))
              .evaluate(script);
      // Fiji opens windows for the last value of a script.
      assertThat(last).isNull();
    } finally {
      Call.startAfresh();
    }
    // The first tablet was simulated with 12.425 µg/mL.
    assertThat(
            Pattern.compile("(?m)^tablet 1 by .*: ([\\d.]+) ")
                .matcher(printed.toString())
                .results()
                .map(line -> Double.parseDouble(line.group(1))))
        .hasSize(3)
        .allSatisfy(found -> assertThat(found).isCloseTo(12.425, withinPercentage(0.5)));
    assertThat(printed.toString()).contains("Warning: The calibrated components do not explain");
  }
}
