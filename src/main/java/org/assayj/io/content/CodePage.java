package org.assayj.io.content;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;

/**
 * The Windows code pages in which older programs save text. Nothing in a file names its page, so
 * each gives a rough probability to every character, and the page that makes the text likeliest
 * wins.
 */
enum CodePage {
  WESTERN("Western European", "windows-1252", "µ°±²³éèêàáâãäçíñóôõöúüßÄÖÜÉ–’“”\u00A0", "c0-ff", 60),
  ARABIC(
      "Arabic", "windows-1256", "اليمونرتبةعدسفكهقحأجص", "c1-d6 d8-db dd-df e1-e1 e3-e6 ec-ed", 40),
  CYRILLIC("Cyrillic", "windows-1251", "оеаинтсрвлкмпдузбцыя", "c0-ff", 44),
  GREEK("Greek", "windows-1253", "αοιετσνηρπκμλίόάέςυδγ", "b8-fe", 48),
  JAPANESE(
      "Japanese",
      "windows-31j",
      "ーンルスプサトラリタデアイクシフロミカチノのドレ試料標準測定波長吸光度名情報液検体日時錠剤溶混合濃酸塩",
      "81-83 88-98",
      3400),
  CHINESE(
      "Chinese",
      "GBK",
      "样品标准对照波长吸光度测试溶液混合空白片名称数据浓供酸盐素胶囊剂批号未知酚氨基乙甲苯胺钠林因啡咖唑嗪啶噻哌吡喹酮醇酯（）",
      "a1-a3 b0-d7",
      4000),
  TRADITIONAL_CHINESE(
      "traditional Chinese",
      "x-windows-950",
      "樣品標準對照波長吸光度測試溶液混合空白片名稱數據濃檢酸鹽素膠囊劑錠號未知酚氨胺醯基乙甲苯鈉唑酮醇酯",
      "a1-a1 a4-c6",
      5600),
  KOREAN(
      "Korean",
      "x-windows-949",
      "시료표준파장흡광도샘플용액혼합물검체정제아이에오우의은는을를가나다라마바사자하기니리미비지치티피히고노로모보소조코토포구부수주그드르스즈크트프게네데레메베세테페인신린민틴산염약원분석성상일번호농량대공험캡슐펜놀카타진전한화학과",
      "b0-c8",
      7000);

  /** About so many bytes of foreign words are scored. */
  private static final int SAMPLE = 4096;

  /**
   * The probability that a letter is among the commonest of its language. This and the next ones
   * are rough guesses, which EncodingsTest checks on words that had no part in them.
   */
  private static final double COMMON = 0.6;

  /** The probability of a two-byte character that is no everyday letter. */
  private static final double RARE = 3e-6;

  /** The same for a character of one byte, of which there are far fewer. */
  private static final double RARE_BYTE = 1e-4;

  /** The probability of an ASCII character, which is the same in every page. */
  private static final double ASCII = 0.025;

  /** A letter is so much less likely after one that it does not go with. */
  private static final double MISPLACED = 0.05;

  /** Most files that are not UTF-8 are Western, with a "µ" or an accent here and there. */
  private static final double WESTERN_ODDS = 30;

  final String language;
  private final String charset;
  private final String commonest;
  private final String usualLeads;
  private final int usualCount;

  /**
   * Describes a page by its letters.
   *
   * @param commonest the commonest letters of the language and of sample names
   * @param usualLeads the ranges, in hexadecimal, of the first byte of its other everyday letters
   * @param usualCount among about how many of those the remaining probability is shared
   */
  CodePage(String language, String charset, String commonest, String usualLeads, int usualCount) {
    this.language = language;
    this.charset = charset;
    this.commonest = commonest;
    this.usualLeads = usualLeads;
    this.usualCount = usualCount;
  }

  Charset charset() {
    return Charset.forName(charset);
  }

  static CodePage likeliest(byte[] bytes) {
    byte[] sample = foreignWords(bytes);
    // The usual case needs none of the large tables of the other pages.
    if (new String(sample, WESTERN.charset()).matches("(\\p{ASCII}|[µ°±²](?!\\P{ASCII}))*+")) {
      return WESTERN;
    }
    CodePage best = WESTERN;
    double bestScore = WESTERN.score(sample) + Math.log(WESTERN_ODDS);
    for (CodePage page : values()) {
      double score = Charset.isSupported(page.charset) ? page.score(sample) : bestScore;
      if (score > bestScore) {
        best = page;
        bestScore = score;
      }
    }
    return best;
  }

  /**
   * The bytes beyond ASCII with their neighbours, so that a long table takes no longer than a short
   * one.
   */
  private static byte[] foreignWords(byte[] bytes) {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    for (int i = 0; i < bytes.length && (sample.size() < SAMPLE || bytes[i - 1] < 0); i++) {
      if (bytes[i] < 0
          || (i > 0 && bytes[i - 1] < 0)
          || (i + 1 < bytes.length && bytes[i + 1] < 0)) {
        sample.write(bytes[i]);
      }
    }
    return sample.toByteArray();
  }

  /** The logarithm of the probability. */
  private double score(byte[] sample) {
    Charset page = charset();
    double score = 0;
    char before = ' ';
    for (char c : new String(sample, page).toCharArray()) {
      score +=
          Math.log(c < 128 ? ASCII : probability(c, page))
              + (fitsAfter(before, c) ? 0 : Math.log(MISPLACED));
      before = c;
    }
    return score;
  }

  private double probability(char c, Charset page) {
    if (commonest.indexOf(c) >= 0) {
      return COMMON / commonest.length();
    }
    if (commonest.indexOf(Character.toLowerCase(c)) >= 0) {
      return COMMON / commonest.length() / 2;
    }
    if (c == '\uFFFD' || Character.getType(c) == Character.PRIVATE_USE) {
      return RARE * RARE;
    }
    byte[] bytes = String.valueOf(c).getBytes(page);
    boolean doubleByte = usualCount > 256;
    // These two pages keep their rarest letters in extensions, with a low second byte.
    boolean extension =
        (this == CHINESE || this == KOREAN) && (bytes[bytes.length - 1] & 0xFF) < 0xA1;
    if (isUsualLead(bytes[0] & 0xFF) && !extension) {
      return (1 - COMMON) / usualCount;
    }
    return doubleByte && bytes.length > 1 ? RARE : RARE_BYTE;
  }

  private boolean isUsualLead(int lead) {
    return Arrays.stream(usualLeads.split(" "))
        .anyMatch(
            range ->
                lead >= Integer.parseInt(range.substring(0, 2), 16)
                    && lead <= Integer.parseInt(range.substring(3), 16));
  }

  /** Western accents stand alone among plain letters; other scripts keep to themselves. */
  private boolean fitsAfter(char before, char c) {
    if (this == WESTERN) {
      return before < 128 || c < 128;
    }
    boolean letters = Character.isLetter(before) && Character.isLetter(c);
    return !letters
        || ((before < 128) == (c < 128)
            && !(Character.isLowerCase(before) && Character.isUpperCase(c)));
  }
}
