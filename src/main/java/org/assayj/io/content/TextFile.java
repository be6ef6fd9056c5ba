package org.assayj.io.content;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.assayj.Warnings;

/** The content of a file as text, without byte order marks and NUL padding. */
public final class TextFile {
  public final String source;
  public final String text;

  public TextFile(String source, String text) {
    this.source = source;
    this.text = without('\0', without('\uFEFF', text));
  }

  /** Warns where the encoding had to be guessed. */
  public static TextFile decode(BinaryFile file, Warnings warnings) {
    return new TextFile(file.source, Encodings.decode(file.source, file.bytes(), warnings));
  }

  /** The lines without their ends. Each is cut out only when it is reached. */
  public static Iterable<String> eachLine(String text) {
    return () -> new Lines(text);
  }

  public static List<String> lines(String text) {
    List<String> lines = new ArrayList<>();
    eachLine(text).forEach(lines::add);
    return lines;
  }

  /** Whether the last line has no line end, as when a file is cut short. */
  public boolean endsInMidLine() {
    return !text.endsWith("\n") && !text.endsWith("\r");
  }

  private static String without(char unwanted, String text) {
    return text.indexOf(unwanted) < 0 ? text : text.replace(String.valueOf(unwanted), "");
  }

  private static final class Lines implements Iterator<String> {
    private final String text;
    private int start;

    Lines(String text) {
      this.text = text;
    }

    @Override
    public boolean hasNext() {
      return start < text.length();
    }

    @Override
    public String next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      int end = start;
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      String line = text.substring(start, end);
      start = end + (text.startsWith("\r\n", end) ? 2 : 1);
      return line;
    }
  }
}
