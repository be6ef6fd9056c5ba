package org.assayj.io.content;

/** Sorts names as people do: "std 2" before "std 2.5" before "std 10", whatever the letter case. */
public final class NaturalOrder {

  private NaturalOrder() {}

  /** A text whose plain order is the name's natural one: each number is led by its length. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    boolean decimals = false;
    for (int at = 0; at < name.length(); ) {
      int end = at;
      while (end < name.length() && name.charAt(end) >= '0' && name.charAt(end) <= '9') {
        end++;
      }
      if (end == at) {
        decimals = name.charAt(at) == '.' && at > 0 && Character.isDigit(name.charAt(at - 1));
        key.append(Character.toLowerCase(name.charAt(at++)));
        continue;
      }
      while (!decimals && at < end - 1 && name.charAt(at) == '0') {
        at++;
      }
      key.append('0').append((char) (decimals ? 0 : end - at));
      key.append(name, at, end);
      at = end;
    }
    return key.toString();
  }
}
