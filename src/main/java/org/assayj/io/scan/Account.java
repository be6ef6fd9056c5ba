package org.assayj.io.scan;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.io.content.BinaryFile;

/**
 * What a file holds besides the spectra that are read from it. Every reader enters here each part
 * that it passes over, and the analyst is told of them all.
 */
public final class Account {
  public final String source;

  /** For what else is said of the file. A message starts with the file's name. */
  public final Warnings warnings;

  private final Map<String, Set<String>> partsByReason = new LinkedHashMap<>();

  public Account(String source, Warnings warnings) {
    this.source = source;
    this.warnings = warnings.on(source);
  }

  /** The reason follows "left out", and must suit one part as well as several. */
  public void leaveOut(String part, String reason) {
    partsByReason.computeIfAbsent(reason, key -> new LinkedHashSet<>()).add(part);
  }

  /** Enters the bytes between two places, unless they are padding. */
  public void leaveOutBytes(BinaryFile file, long from, long to) {
    if (!file.isPadding(from, to)) {
      leaveOut(
          "the stretch from byte " + from + " to " + to,
          "since the header does not account for it. Compare the number of spectra and points with"
              + " the instrument's");
    }
  }

  /** Warns once for each reason. */
  public void close() {
    partsByReason.forEach(
        (reason, parts) ->
            warnings.leftOut(
                ": "
                    + Names.list(parts)
                    + (parts.size() == 1 ? " was" : " were")
                    + " left out, "
                    + reason
                    + "."));
    partsByReason.clear();
  }
}
