package org.assayj.io.content;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/**
 * UTF-8 with stray bytes, as when two programs have written to one file. They are read as Western.
 */
final class MendedUtf8 {
  private final CharBuffer text;
  private int strays;

  /** The characters beyond ASCII that are valid UTF-8. */
  private final long valid;

  private int firstStray;
  private boolean straysAreLone = true;

  MendedUtf8(byte[] bytes) {
    text = CharBuffer.allocate(bytes.length);
    ByteBuffer rest = ByteBuffer.wrap(bytes);
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    while (decoder.decode(rest, text, true).isError()) {
      int at = rest.position();
      firstStray = strays++ == 0 ? text.position() : firstStray;
      straysAreLone &=
          (at == 0 || bytes[at - 1] >= 0) && (at + 1 == bytes.length || bytes[at + 1] >= 0);
      text.put(new String(new byte[] {rest.get()}, CodePage.WESTERN.charset()));
    }
    valid = text().chars().filter(c -> c > 127).count() - strays;
  }

  String text() {
    return new String(text.array(), 0, text.position());
  }

  boolean isWhole() {
    return strays == 0;
  }

  boolean isMixed() {
    return valid > 0;
  }

  /**
   * Text in a double-byte code page has valid pairs too, but few, and its other bytes come in runs.
   */
  boolean isPlausible() {
    return text.get(0) == '\uFEFF' || valid > 2L * strays || (straysAreLone && isMixed());
  }

  /** The source and line of the first stray byte. */
  String place(String source) {
    return source + ", line " + TextFile.lines(text().substring(0, firstStray + 1)).size();
  }
}
