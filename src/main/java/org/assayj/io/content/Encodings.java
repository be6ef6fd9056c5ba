package org.assayj.io.content;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Pattern;
import org.assayj.Warnings;

/** Finds the encoding of text that does not declare one. */
final class Encodings {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final int SAMPLE = 2048;
  private static final Pattern FOREIGN_RUN = Pattern.compile("\\P{ASCII}{3}");

  /** Windows code pages, each with the commonest letters of its languages and of sample names. */
  private static final String[][] CODE_PAGES = {
    {"windows-1256", "اليمونرتبةعدسفكهقحأجص"},
    {"windows-1251", "оеаинтсрвлкмпСПОКРТ"},
    {"windows-1253", "αοιετσνηρπκμλίόάέΔΠ"},
    {"windows-31j", "ーンルスプサトラリタデ試料標準測定波長吸光度名情報液検体日時"},
    {"GBK", "样品标准对照波长吸光度测试溶液混合空白片名称数据浓供"},
    {"x-windows-949", "시료표준파장흡광도샘플용액혼합물검체정제"}
  };

  private Encodings() {}

  /** Text from a file, without byte order mark and NUL padding. */
  static String decode(String source, byte[] bytes, Warnings warnings) {
    Optional<Charset> wide = wide(bytes);
    String text = new String(bytes, wide.orElse(UTF_8));
    if (!wide.isPresent() && text.indexOf('\uFFFD') >= 0 && !isUtf8(bytes)) {
      Charset page = codePage(bytes);
      text = new String(bytes, page);
      // Rare characters of another script fit no page, but Western words have no such runs.
      if (!page.equals(WESTERN) || FOREIGN_RUN.matcher(text).find()) {
        warnings.add(
            source
                + " does not state its encoding, and was read as "
                + page
                + ". If names look wrong, save it as UTF-8.");
      }
    }
    return text;
  }

  /** A name inside a binary file. */
  static String decode(byte[] bytes) {
    return new String(bytes, isUtf8(bytes) ? UTF_8 : codePage(bytes));
  }

  /** Whether the start of a file is text in some encoding. */
  static boolean isText(byte[] bytes) {
    String start =
        new String(bytes, 0, Math.min(bytes.length, SAMPLE), wide(bytes).orElse(WESTERN));
    int controls = 0;
    int padding = 0;
    for (int i = 0; i < start.length(); i++) {
      char c = start.charAt(i);
      padding += c == 0 ? 1 : 0;
      controls += c > 0 && c < ' ' && (c < '\t' || c > '\r') ? 1 : 0;
    }
    return controls <= 1 + start.length() / 100 && padding <= start.length() / 2;
  }

  private static boolean isUtf8(byte[] bytes) {
    return ByteBuffer.wrap(bytes).equals(UTF_8.encode(new String(bytes, UTF_8)));
  }

  /** UTF-16 or UTF-32, by the byte order mark or by the zero bytes of digits and separators. */
  private static Optional<Charset> wide(byte[] bytes) {
    if (bytes.length < 4) {
      return Optional.empty();
    }
    int start = ByteBuffer.wrap(bytes).getInt();
    if (start == 0xFFFE0000 || start == 0xFEFF) {
      return Optional.of(Charset.forName(start == 0xFEFF ? "UTF-32BE" : "UTF-32LE"));
    }
    int pairs = Math.min(bytes.length, SAMPLE) / 2;
    int little = 0;
    int big = 0;
    for (int i = 0; i < 2 * pairs; i += 2) {
      little += bytes[i] != 0 && bytes[i + 1] == 0 ? 1 : 0;
      big += bytes[i] == 0 && bytes[i + 1] != 0 ? 1 : 0;
    }
    if (start >>> 16 == 0xFEFF || (start >>> 16 != 0xFFFE && big > pairs / 2)) {
      return Optional.of(UTF_16BE);
    }
    return start >>> 16 == 0xFFFE || little > pairs / 2 ? Optional.of(UTF_16LE) : Optional.empty();
  }

  /** Western text has its accents one at a time; other scripts fill whole words with high bytes. */
  private static Charset codePage(byte[] bytes) {
    int high = 0;
    int paired = 0;
    for (int i = 0; i < bytes.length; i++) {
      high += bytes[i] < 0 ? 1 : 0;
      // The second byte of a Japanese kana may be a plain letter.
      boolean follows = i > 1 && bytes[i - 2] < 0 && (bytes[i - 1] < 0 || bytes[i] == (byte) 0x83);
      paired += bytes[i] < 0 && follows ? 1 : 0;
    }
    Charset best = WESTERN;
    double bestShare = 0.3;
    for (String[] page : CODE_PAGES) {
      if (paired * 4 >= high && Charset.isSupported(page[0])) {
        String text = new String(bytes, Charset.forName(page[0]));
        double common = text.chars().filter(c -> c > 127 && page[1].indexOf(c) >= 0).count();
        double share = common / text.chars().filter(c -> c > 127).count();
        if (share > bestShare && text.indexOf('\uFFFD') < 0) {
          best = Charset.forName(page[0]);
          bestShare = share;
        }
      }
    }
    return best;
  }
}
