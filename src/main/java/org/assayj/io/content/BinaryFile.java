package org.assayj.io.content;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.LongStream;
import org.assayj.InputException;
import org.jspecify.annotations.Nullable;

/** Little-endian fields of a binary file. Reading past its end is an error that names the file. */
public final class BinaryFile {
  public final String source;
  private final byte[] bytes;
  private final ByteBuffer buffer;

  /** Many formats ask this, so the answer is kept. */
  private @Nullable Boolean isText;

  public BinaryFile(String source, byte[] bytes) {
    this.source = source;
    this.bytes = bytes;
    buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  public int length() {
    return bytes.length;
  }

  /** The content itself, not a copy. */
  public byte[] bytes() {
    return bytes;
  }

  /** An OLE2 compound file, as UVProbe, JASCO and the older Excel write it. */
  public boolean isCompound() {
    return has(0, "\u00D0\u00CF\u0011\u00E0");
  }

  public boolean isZip() {
    return has(0, "PK\u0003\u0004");
  }

  public boolean isText() {
    if (isText == null) {
      isText = Encodings.isText(bytes);
    }
    return isText;
  }

  public InputException damaged(String cause) {
    return InputFiles.damaged(source, cause);
  }

  /** Checks that a stretch lies within the file, and returns its start. */
  public int require(long at, long length) {
    if (at < 0 || length < 0 || at + length > bytes.length) {
      throw damaged("its header promises more data than it holds");
    }
    return (int) at;
  }

  /** Whether the bytes at a place are those of a text with one byte to a character. */
  public boolean has(long at, String text) {
    return at + text.length() <= bytes.length
        && new String(bytes, (int) at, text.length(), ISO_8859_1).equals(text);
  }

  /** The first place of some bytes from a place onwards, or -1. */
  public int find(byte[] wanted, int from) {
    for (int at = from; at <= bytes.length - wanted.length; at++) {
      int same = 0;
      while (same < wanted.length && bytes[at + same] == wanted[same]) {
        same++;
      }
      if (same == wanted.length) {
        return at;
      }
    }
    return -1;
  }

  public int i8(long at) {
    return bytes[require(at, 1)];
  }

  public int u8(long at) {
    return i8(at) & 0xFF;
  }

  public int i16(long at) {
    return buffer.getShort(require(at, 2));
  }

  public int u16(long at) {
    return i16(at) & 0xFFFF;
  }

  public int i32(long at) {
    return buffer.getInt(require(at, 4));
  }

  public long u32(long at) {
    return i32(at) & 0xFFFFFFFFL;
  }

  public double f32(long at) {
    return buffer.getFloat(require(at, 4));
  }

  public double f64(long at) {
    return buffer.getDouble(require(at, 8));
  }

  public double[] f32s(long at, double count) {
    return array(at, count, 4, this::f32);
  }

  public double[] f64s(long at, double count) {
    return array(at, count, 8, this::f64);
  }

  /** Fields a stride apart. The count is checked before anything is allocated. */
  public double[] array(long at, double count, int stride, IntToDoubleFunction field) {
    int points = InputFiles.requirePoints(source, count);
    int start = require(at, (points - 1L) * stride + 1);
    double[] values = new double[points];
    Arrays.setAll(values, i -> field.applyAsDouble(start + i * stride));
    return values;
  }

  /** Text in a field of fixed length, up to the first NUL. */
  public String text(long at, long length) {
    int start = require(at, length);
    int end = start;
    while (end < start + length && bytes[end] != 0) {
      end++;
    }
    return Encodings.decode(Arrays.copyOfRange(bytes, start, end)).trim();
  }

  public String utf16(long at, long length) {
    return new String(bytes, require(at, length), (int) length, UTF_16LE).trim();
  }

  /** Whether there are only zeros from one place up to another. */
  public boolean isPadding(long from, long to) {
    return LongStream.range(from, to).allMatch(at -> u8(at) == 0);
  }
}
