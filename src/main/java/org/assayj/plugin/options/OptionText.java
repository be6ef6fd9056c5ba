package org.assayj.plugin.options;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;

/** Macro options as text. ImageJ's own reader finds keys inside other keys and values. */
public final class OptionText {
  private static final Pattern KEY =
      Pattern.compile("[\\s\\p{Z}]*([^\\s\\p{Z}=]+)([\\s\\p{Z}]*=)?");
  private static final Pattern NEXT_KEY = Pattern.compile("\\s+\\w+\\s*=");
  private static final Pattern PLAIN = Pattern.compile("[^\\s\\p{Z}]*");
  private static final Pattern NEEDS_NO_BRACKETS = Pattern.compile("[\\w.,+%-]+");

  private static final ThreadLocal<Finder> FINDER =
      ThreadLocal.withInitial(() -> OptionText::onDisk);

  /** Turns an option's text into a path. A run listens in, and a repeat leads it to copies. */
  public interface Finder {
    Path find(String key, String text);
  }

  private OptionText() {}

  /** Reads key=value, key=[a value], key='a value' and bare switches, which read as "true". */
  public static Map<String, String> parse(String text) {
    Map<String, String> options = new LinkedHashMap<>();
    Matcher key = KEY.matcher(text);
    int at = 0;
    while (key.region(at, text.length()).lookingAt()) {
      at = key.end();
      String value = "true";
      if (key.group(2) != null) {
        boolean empty = NEXT_KEY.matcher(text).region(at, text.length()).lookingAt();
        while (!empty && at < text.length() && text.charAt(at) == ' ') {
          at++;
        }
        int end = endOfValue(text, at, key.group(1));
        value = unwrap(text.substring(at, end));
        at = end;
      }
      put(options, key.group(1), value);
    }
    if (!Names.key(text.substring(at)).isEmpty()) {
      throw new UsageException(
          "Cannot read the options from \""
              + text.substring(at).trim()
              + "\" on. Write key=value or key=[a value].");
    }
    return options;
  }

  public static void put(Map<String, String> options, String key, String value) {
    if (options.put(Names.key(key), value.trim()) != null) {
      throw new UsageException("The option \"" + key + "\" is given twice. Keep one.");
    }
  }

  private static int endOfValue(String text, int start, String key) {
    char opening = start < text.length() ? text.charAt(start) : ' ';
    if (opening != '[' && opening != '\'') {
      Matcher plain = PLAIN.matcher(text).region(start, text.length());
      return plain.lookingAt() ? plain.end() : start;
    }
    int depth = 1;
    for (int i = start + 1; i < text.length(); i++) {
      char c = text.charAt(i);
      if (opening == '[') {
        depth += c == '[' ? 1 : c == ']' ? -1 : 0;
      } else if (text.startsWith("''", i)) {
        i++;
      } else if (c == '\'') {
        depth = 0;
      }
      if (depth == 0) {
        return i + 1;
      }
    }
    throw new UsageException(key + ": the " + opening + " before its value is never closed.");
  }

  private static String unwrap(String value) {
    if (value.startsWith("'")) {
      return value.substring(1, value.length() - 1).replace("''", "'");
    }
    return value.startsWith("[") ? value.substring(1, value.length() - 1) : value;
  }

  /** The options as text that reads back the same. */
  public static String format(Map<String, String> options) {
    return Lists.join(
        options.entrySet(), option -> option.getKey() + "=" + wrap(option.getValue()), " ");
  }

  private static String wrap(String value) {
    if (NEEDS_NO_BRACKETS.matcher(value).matches()) {
      return value;
    }
    return value.contains("[") || value.contains("]")
        ? "'" + value.replace("'", "''") + "'"
        : "[" + value + "]";
  }

  /** The macro statement that runs a command with these options. */
  public static String macroLine(String label, Map<String, String> options) {
    String escaped =
        format(options)
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
            .replace("\t", "\\t");
    return "run(\"" + label + "\", \"" + escaped + "\");";
  }

  /** Does the work while, on this thread, the finder says which path an option's text names. */
  public static void findingPaths(Finder finder, Runnable work) {
    Finder before = finder();
    FINDER.set(finder);
    try {
      work.run();
    } finally {
      FINDER.set(before);
    }
  }

  public static Finder finder() {
    return FINDER.get();
  }

  /** The absolute path that an option names. */
  public static Path path(String key, String text) {
    return finder().find(key, text);
  }

  /** Whether a text that may be anything, such as a title, names a file or folder. */
  public static boolean isPath(String text) {
    try {
      return Files.exists(path("", text));
    } catch (InputException noName) {
      return false;
    }
  }

  private static Path onDisk(String key, String text) {
    try {
      return Paths.get(text).toAbsolutePath().normalize();
    } catch (InvalidPathException e) {
      throw InputException.at(
              key,
              "\""
                  + text
                  + "\" is no usable file name ("
                  + e.getReason()
                  + "). For names beyond ASCII, start Java in a UTF-8 locale.")
          .because(e);
    }
  }
}
