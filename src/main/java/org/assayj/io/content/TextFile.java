package org.assayj.io.content;

import java.io.BufferedReader;
import java.io.StringReader;
import java.util.stream.Stream;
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

  public static Stream<String> lines(String text) {
    return new BufferedReader(new StringReader(text), 512).lines();
  }

  /** Whether the last line has no line end, as when a file is cut short. */
  public boolean endsInMidLine() {
    return !text.endsWith("\n") && !text.endsWith("\r");
  }

  private static String without(char unwanted, String text) {
    return text.indexOf(unwanted) < 0 ? text : text.replace(String.valueOf(unwanted), "");
  }
}
