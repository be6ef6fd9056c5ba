package org.assayj.plugin.options;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.assayj.NameIndex;
import org.assayj.Names;

/** The commands, as plugins.config lists them for ImageJ's menu. */
public final class Catalog {
  private static final Pattern LINE =
      Pattern.compile(
          "(Plugins>AssayJ[^,]*), \"([^\"]+)\", ("
              + Pattern.quote("org.assayj.plugin.Bridge_")
              + "\\(\"([^\"]+)\"\\))");

  /** One line of the menu. */
  public static final class Entry {
    public final String menu;
    public final String label;
    public final String call;
    public final String className;

    private Entry(Matcher line) {
      menu = line.group(1);
      label = line.group(2);
      call = line.group(3);
      className = line.group(4);
    }
  }

  private Catalog() {}

  public static List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    try {
      // Every ImageJ plugin on the class path has a file of this name.
      for (URL config :
          Collections.list(Catalog.class.getClassLoader().getResources("plugins.config"))) {
        try (BufferedReader reader =
            new BufferedReader(
                new InputStreamReader(config.openStream(), StandardCharsets.UTF_8))) {
          reader
              .lines()
              .map(LINE::matcher)
              .filter(Matcher::matches)
              .map(Entry::new)
              .forEach(entries::add);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return entries;
  }

  public static Entry find(String label) {
    List<Entry> entries = entries();
    String typed = Names.key(label);
    List<Entry> found = new NameIndex<>(entries, entry -> entry.label).all(label);
    if (!found.isEmpty()) {
      return found.get(0);
    }
    List<String> alike =
        entries.stream()
            .map(entry -> entry.label)
            .filter(
                known ->
                    Names.key(known).startsWith(typed.substring(0, Math.min(4, typed.length()))))
            .collect(Collectors.toList());
    throw new UsageException(
        "There is no command \""
            + label
            + "\". "
            + (alike.isEmpty() ? "" : "Did you mean " + Names.list(alike) + "? ")
            + "Put a label in quotes; --help lists them all.");
  }
}
