package org.assayj.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.macro.Tokenizer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assayj.plugin.options.OptionText;
import org.assayj.plugin.options.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionTextTest {
  @Test
  void aKeyIsNotFoundInsideAnotherKeyOrValue() {
    assertThat(
            OptionText.parse(
                "max_order=9 spectra=[a order=3 [b] c.csv] IMAGE read = 420 analyte="
                    + " plateau='1-2' "))
        .containsExactly(
            Map.entry("max_order", "9"),
            Map.entry("spectra", "a order=3 [b] c.csv"),
            Map.entry("image", "true"),
            Map.entry("read", "420"),
            Map.entry("analyte", ""),
            Map.entry("plateau", "1-2"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"read=1 read=2", "spectra=[never closed", "=5"})
  void malformedOptionsAreRefused(String options) {
    assertThatThrownBy(() -> OptionText.parse(options)).isInstanceOf(UsageException.class);
  }

  /** ImageJ's own tokenizer reads the recorded line, as it does at a replay. */
  @Property(seed = "5", tries = 400)
  void anyValueSurvivesRecording(
      @ForAll
          @net.jqwik.api.constraints.Chars({
            'C', ':', '\\', ' ', '[', ']', '\'', '"', '=', ';', ')', 'n', '\n', 'µ', '样'
          })
          @net.jqwik.api.constraints.StringLength(min = 1, max = 14)
          String text) {
    Map<String, String> options = new LinkedHashMap<>();
    options.put("spectra", text.trim());
    options.put("read", "420");
    List<String> strings =
        Arrays.stream(
                new Tokenizer().tokenize(OptionText.macroLine("Label", options)).getSymbolTable())
            .filter(
                symbol -> symbol != null && symbol.type == ij.macro.MacroConstants.STRING_CONSTANT)
            .map(symbol -> symbol.str)
            .toList();
    assertThat(strings).hasSize(2);
    assertThat(OptionText.parse(strings.get(1))).isEqualTo(options);
  }
}
