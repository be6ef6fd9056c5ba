package org.assayj.io.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.assayj.Warnings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
  @ParameterizedTest
  @CsvSource({
    "GBK, 对乙酰氨基酚",
    "GBK, 氢氯噻嗪",
    "GBK, 缬沙坦",
    "GBK, 布洛芬",
    "GBK, 阿莫西林",
    "GBK, 盐酸二甲双胍",
    "GBK, 孤摧催摧 维生素",
    "x-windows-950, 乙醯胺酚",
    "x-windows-950, 維生素",
    "windows-31j, カフェイン",
    "windows-31j, 安息香酸",
    "windows-31j, 偶定表ズゥゲキ",
    "windows-31j, 葛根湯",
    "x-windows-949, 아세트아미노펜",
    "x-windows-949, 카페인",
    "x-windows-949, 감기약",
    "windows-1251, Парацетамол",
    "windows-1253, Καφεΐνη",
    "windows-1256, كافيين",
    "windows-1252, µg/mL",
    "windows-1252, Größe",
    "windows-1252, solução",
    "windows-1252, 25°C ±1",
    "windows-1252, Ann’s “tablet”",
    "windows-1252, ÉTALON créé",
    "windows-1252, cm² – Ø"
  })
  void namesComeBackFromTheirCodePage(String codePage, String name) {
    String text = "sample,role\n" + name + ",unknown\n";
    assertThat(
            Encodings.decode("sheet.csv", text.getBytes(Charset.forName(codePage)), new Warnings()))
        .isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"µg", "样品 对照", "étalon Größe"})
  void aStrayByteSpoilsNoOtherCharacter(String name) {
    byte[] bytes = (name + "\n25 ?C\n").getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 3] = (byte) 0xB0;
    Warnings warnings = new Warnings();
    assertThat(Encodings.decode("sheet.csv", bytes, warnings)).isEqualTo(name + "\n25 °C\n");
    assertThat(warnings.list()).singleElement().asString().startsWith("sheet.csv, line 2");
  }

  @ParameterizedTest
  @CsvSource({
    "GBK, 孤摧催摧, 1",
    "GBK, 黄芩苷, 1",
    "windows-1251, КОФЕИН, 1",
    "x-windows-950, 乙丁巴比, 1",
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

  /** Java's own names of languages are text that had no part in choosing the commonest letters. */
  @ParameterizedTest
  @CsvSource({
    "zh-CN, GBK",
    "zh-TW, x-windows-950",
    "ja, windows-31j",
    "ko, x-windows-949",
    "ru, windows-1251",
    "el, windows-1253",
    "ar, windows-1256",
    "fr, windows-1252",
    "is, windows-1252"
  })
  void threeWordsNearlyAlwaysTellTheCodePage(String language, String codePage) {
    Charset page = Charset.forName(codePage);
    List<String> words =
        Arrays.stream(Locale.getISOLanguages())
            .map(
                code ->
                    Locale.forLanguageTag(code).getDisplayLanguage(Locale.forLanguageTag(language)))
            .filter(page.newEncoder()::canEncode)
            .toList();
    long right =
        IntStream.range(0, 50)
            .mapToObj(i -> String.join("\n", words.subList(3 * i, 3 * i + 3)))
            .filter(text -> Encodings.decode(text.getBytes(page)).equals(text))
            .count();
    // A wrong guess spoils only names, so nineteen files in twenty are enough.
    assertThat(right / 50.0).isGreaterThanOrEqualTo(0.95);
  }
}
