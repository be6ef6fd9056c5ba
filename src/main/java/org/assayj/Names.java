package org.assayj;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names as people type them: letter case, spacing and Unicode composition do not matter. */
@Internal
public final class Names {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
  // An extension starts with a letter, so that "PAR 2.5" keeps its decimals.
  private static final Pattern ANY_EXTENSION = Pattern.compile("(?i)\\.[a-z][a-z0-9]{1,4}$");

  /** What files of spectra end in. Any other ending, as that of "QC.low", is part of a name. */
  private static final Pattern EXTENSION =
      Pattern.compile(
          "(?i)(\\.(csv|tsv|txt|dat|asc|ascii|prn|dpt|xy|xlsx?|xlsm|tiff?|jdx|dx|jcm|spc|sp|spa|jws|jrs|jwb"
              + "|[bcdm]sw|dsp|uds|uvd|uvs|kd|sd|ttt|trt|scn|vspd|iwbk))+$");

  /** A message stays readable with so many names, and only counts the rest. */
  private static final int MOST_LISTED = 12;

  private Names() {}

  /** The form in which two names are compared. */
  public static String key(String name) {
    if (isPlain(name)) {
      return name.trim().toLowerCase(Locale.ROOT);
    }
    String plain =
        INVISIBLE.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC)).replaceAll("");
    return SPACES.matcher(plain).replaceAll(" ").trim().toLowerCase(Locale.ROOT);
  }

  /** Most names are ASCII with single spaces, and need none of the slow folding of Unicode. */
  private static boolean isPlain(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c < ' ' || c > '~') {
        return false;
      }
    }
    return !name.contains("  ");
  }

  public static boolean same(String one, String other) {
    return key(one).equals(key(other));
  }

  /** The name of a file without its last ending, whatever that is. */
  public static String ofFile(String fileName) {
    return ANY_EXTENSION.matcher(fileName.trim()).replaceFirst("");
  }

  /** A name that may be that of a file, without an ending that shows it to be one. */
  public static String withoutExtension(String name) {
    return EXTENSION.matcher(name.trim()).replaceFirst("");
  }

  /** Names for a message; a long list is cut short. */
  public static String list(Collection<String> names) {
    String first = names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    int rest = names.size() - MOST_LISTED;
    return rest > 0 ? first + " and " + rest + " more" : first;
  }

  /** The names of some things for a message, each once. */
  public static <T> String list(Collection<T> things, Function<T, String> name) {
    return list(Lists.distinct(things, name));
  }

  /** The choice whose word this is. */
  public static <T> Optional<T> choice(T[] choices, String word) {
    return Arrays.stream(choices).filter(one -> same(one.toString(), word)).findFirst();
  }

  /** The name at the end of a path, which may have been written on another system. */
  public static String lastOfPath(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  /** A number with its noun, such as "1 lane" or "8 lanes". */
  public static String count(int number, String thing) {
    return number + " " + thing + (number == 1 ? "" : "s");
  }
}
