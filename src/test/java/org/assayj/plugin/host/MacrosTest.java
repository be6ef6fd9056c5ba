package org.assayj.plugin.host;

import static org.assertj.core.api.Assertions.assertThat;

import ij.macro.Interpreter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.assayj.plugin.options.OptionText;

class MacrosTest {
  @Property(seed = "9", tries = 100)
  void anyTextSurvivesAMacroFileThatIsReadAsLatin1(@ForAll("texts") String text) {
    String line = Macros.inAscii(OptionText.macroLine("Label", Map.of("title", text)));
    String read = new String(line.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    String options =
        new Interpreter()
            .run(read.replaceFirst("^run\\(\"Label\", (.*)\\);$", "s = $1; return s;"), "");
    assertThat(OptionText.parse(options)).containsEntry("title", text);
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "µ", "μ", "é", "7", "\\", "\"", "g/mL", "样品".repeat(70), "عينة", "😀", "+")
        .list()
        .ofMinSize(1)
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }
}
