package org.assayj.io.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.assayj.Warnings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingsTest {
  @ParameterizedTest
  @CsvSource({
    "GBK, 孤摧催摧, 1",
    "windows-31j, 偶定表ズゥゲキ, 1",
    "x-windows-949, 녠욈된 겊롯, 1",
    "windows-1252, Größe in µg, 0"
  })
  void aNameThatMayHaveBeenMisreadIsWarnedOf(String codePage, String name, int expected) {
    Warnings warnings = new Warnings();
    Encodings.decode(
        "sheet.csv",
        ("sample,role\n" + name + ",unknown\n").getBytes(Charset.forName(codePage)),
        warnings);
    assertThat(warnings.list())
        .hasSize(expected)
        .allMatch(warning -> warning.contains("save it as UTF-8"));
  }
}
