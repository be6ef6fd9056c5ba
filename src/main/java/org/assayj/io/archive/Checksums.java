package org.assayj.io.archive;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assayj.Lists;

/** The list of a study's files with their checksums, in the form that sha256sum checks. */
final class Checksums {
  static final String FILE = "SHA256SUMS";

  private static final Pattern LINE = Pattern.compile("([0-9a-f]{64})  (.+)");

  private Checksums() {}

  static byte[] bytes(Map<String, Part> parts) {
    return Lists.join(
            parts.entrySet(), part -> part.getValue().checksum + "  " + part.getKey() + "\n", "")
        .getBytes(StandardCharsets.UTF_8);
  }

  /** The checksums by name. */
  static Map<String, String> read(byte[] list, String source) {
    Map<String, String> sums = new LinkedHashMap<>();
    for (String text : new String(list, StandardCharsets.UTF_8).trim().split("\r?\n", -1)) {
      Matcher line = LINE.matcher(text);
      if (!line.matches() || sums.put(line.group(2), line.group(1)) != null) {
        throw StudyFile.changed(source, "its list of checksums is damaged");
      }
    }
    return sums;
  }
}
