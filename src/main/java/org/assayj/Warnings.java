package org.assayj;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** What the user must be told although the work goes on. Each message is kept once, in order. */
public final class Warnings {
  private final Set<String> messages = new LinkedHashSet<>();

  public synchronized void add(String message) {
    messages.add(message);
  }

  /** Takes back what has turned out to be no cause for a warning. */
  @Internal
  public synchronized void withdraw(Predicate<String> settled) {
    messages.removeIf(settled);
  }

  public synchronized List<String> list() {
    return new ArrayList<>(messages);
  }
}
