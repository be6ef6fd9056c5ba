package org.assayj.io.content;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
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

  /** The bytes at the start of a file that tell text from binary data. */
  private static final int SAMPLE = 2048;

  private static final Pattern FOREIGN_RUN =
      Pattern.compile("\\P{ASCII}{3}|(\\P{ASCII}\\p{Alpha}?){4}");

  private Encodings() {}

  /** Text from a file. Warns where it had to guess. */
  static String decode(String source, byte[] bytes, Warnings warnings) {
    Optional<Charset> wide = wide(bytes);
    return wide.isPresent() ? new String(bytes, wide.get()) : decodeNarrow(source, bytes, warnings);
  }

  /** A name inside a binary file. */
  static String decode(byte[] bytes) {
    return decodeNarrow("", bytes, new Warnings());
  }

  private static String decodeNarrow(String source, byte[] bytes, Warnings warnings) {
    String text = new String(bytes, UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    MendedUtf8 mended = new MendedUtf8(bytes);
    if (mended.isWhole()) {
      return text;
    }
    CodePage page = mended.isPlausible() ? CodePage.WESTERN : CodePage.likeliest(bytes);
    if (page == CodePage.WESTERN && mended.isMixed()) {
      warnings.assumed(
          mended.place(source)
              + " has a character in another encoding than the rest. Check its spelling, and save"
              + " the file as UTF-8.");
      return mended.text();
    }
    text = new String(bytes, page.charset());
    // Western words have no long runs of accented letters.
    if (page != CodePage.WESTERN || FOREIGN_RUN.matcher(text).find()) {
      warnings
          .on(source)
          .assumed(
              " does not state its encoding, and was read as "
                  + page.language
                  + " text. If names look wrong, save it as UTF-8.");
    }
    return text;
  }

  /** Whether the start of a file is text in some encoding. */
  static boolean isText(byte[] bytes) {
    String start =
        new String(bytes, 0, Math.min(bytes.length, SAMPLE), wide(bytes).orElse(ISO_8859_1));
    int controls = 0;
    int padding = 0;
    for (int i = 0; i < start.length(); i++) {
      char c = start.charAt(i);
      padding += c == 0 ? 1 : 0;
      controls += c > 0 && c < ' ' && (c < '\t' || c > '\r') ? 1 : 0;
    }
    // Text may have a stray control character, such as an end-of-file mark, and NULs as padding.
    return controls <= 1 + start.length() / 100 && padding <= start.length() / 2;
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
}
