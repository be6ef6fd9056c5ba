package org.assayj.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assayj.Internal;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.study.AmountUnit;
import org.assayj.study.Component;
import org.assayj.study.Role;
import org.assayj.study.Sample;
import org.assayj.study.SampleSheet;
import org.jspecify.annotations.Nullable;

/** Drafts a sample sheet from names such as "PAR 10 + CAF 4", for the analyst to check. */
@Internal
public final class SheetFromNames {
  private static final String WORD = "(\\p{L}+(?:[ -]\\p{L}+){0,3}?)";
  private static final String AMOUNT = "(\\d{1,9}(?:[.,]\\d{1,9})?)";
  private static final String UNIT =
      "(?: ?((?:[µμumn]|mc)g(?:[/ -]?m?l)?|pp[mb]|[µμumn]M)(?!\\p{L}))?";
  private static final Pattern NAME_FIRST =
      Pattern.compile(WORD + "[ =-]{0,3}" + AMOUNT + UNIT + "[ +&,;-]*", Pattern.CASE_INSENSITIVE);
  private static final Pattern AMOUNT_FIRST =
      Pattern.compile(
          AMOUNT + UNIT + " ?" + WORD + "(?:[ +&,;-]+(?=\\d)|$)", Pattern.CASE_INSENSITIVE);
  private static final Pattern PREFIX =
      Pattern.compile(
          "(?i)^(std|standard|cal|mix|mixture|val|validation)(?:\\d{0,3}|\\W\\d{1,3})["
              + " :-]+(?=\\p{L})|^(std|standard|cal|mix|mixture|val|validation) +(?=\\d)");
  private static final Pattern SUFFIX =
      Pattern.compile(
          "(?i)( ?\\(\\d+\\)|[ -](r|rep|replicate|run|scan) ?\\d+|[ -](std|standard|[a-c]))$");
  private static final Pattern BLANK = Pattern.compile("(?i)(blank|solvent|baseline)(?!\\p{L}).*");

  /** Words that come with a running number, and name no substance. */
  private static final Pattern COUNTED =
      Pattern.compile(
          "(.* )?(\\p{L}|samples?|smp|unknown|unk|tab(let)?s?|caps?(ule)?s?|syrup|mix(ture)?|std|standard|cal"
              + "|val(idation)?|test|scan|run|rep|day|batch|lot|spectrum|data|file|qc|no|vial|solution|nm)");

  private SheetFromNames() {}

  /**
   * A name with one substance makes a standard, and one with several a validation sample, unless it
   * starts with "std" or "val" or there are only mixtures. Other names are unknowns or blanks.
   * Empty if no name tells a concentration.
   */
  public static Optional<SampleSheet> guess(List<String> spectrumNames) {
    Map<String, Component> components = new LinkedHashMap<>();
    Map<String, Map<String, Double>> contents = new HashMap<>();
    for (String name : spectrumNames) {
      contents.put(name, contents(name, components));
    }
    if (components.isEmpty()) {
      return Optional.empty();
    }
    // A substance that is in no pure standard can be calibrated only on the mixtures.
    boolean allPure =
        components.keySet().stream()
            .allMatch(
                key ->
                    contents.values().stream()
                        .anyMatch(c -> present(c) == 1 && c.getOrDefault(key, 0.0) > 0));
    List<Sample> samples = new ArrayList<>();
    for (String name : spectrumNames) {
      Map<String, Double> content = contents.getOrDefault(name, Collections.emptyMap());
      Map<Component, Double> known = new LinkedHashMap<>();
      if (!content.isEmpty()) {
        components.forEach(
            (key, component) -> known.put(component, content.getOrDefault(key, 0.0)));
      }
      samples.add(new Sample(name, role(name, content, allPure), known, Collections.emptyMap()));
    }
    return Optional.of(new SampleSheet(new ArrayList<>(components.values()), samples));
  }

  private static long present(Map<String, Double> content) {
    return content.values().stream().filter(amount -> amount > 0).count();
  }

  private static Role role(String name, Map<String, Double> content, boolean allPure) {
    if (present(content) == 0) {
      return !content.isEmpty() || BLANK.matcher(name).matches() ? Role.BLANK : Role.UNKNOWN;
    }
    Optional<Role> stated = Role.of(name.split("\\P{L}", 2)[0]);
    return stated.orElse(present(content) == 1 || !allPure ? Role.STANDARD : Role.VALIDATION);
  }

  /** The amounts in a name by substance; empty unless the whole name is understood. */
  private static Map<String, Double> contents(String name, Map<String, Component> components) {
    String text = Names.withoutExtension(name).replace('_', ' ').replaceAll("\\s+", " ");
    text = SUFFIX.matcher(PREFIX.matcher(text).replaceFirst("")).replaceFirst("").trim();
    boolean amountFirst = !text.isEmpty() && Character.isDigit(text.charAt(0));
    Matcher part = (amountFirst ? AMOUNT_FIRST : NAME_FIRST).matcher(text);
    Map<String, Double> amounts = new LinkedHashMap<>();
    Map<String, Component> found = new LinkedHashMap<>();
    for (int at = 0; at < text.length(); at = part.end()) {
      if (!part.region(at, text.length()).lookingAt() || BLANK.matcher(name).matches()) {
        return new HashMap<>();
      }
      String word = part.group(amountFirst ? 3 : 1);
      String amount = part.group(amountFirst ? 1 : 2);
      String unit = unit(part.group(amountFirst ? 2 : 3));
      String key = Names.key(word);
      Component before = components.getOrDefault(key, new Component(word, unit));
      boolean otherUnit =
          !unit.isEmpty() && !before.unit().isEmpty() && !AmountUnit.same(unit, before.unit());
      boolean runningNumber = amount.matches("0\\d+|\\d{6,}") || COUNTED.matcher(key).matches();
      if (otherUnit || runningNumber || amounts.containsKey(key)) {
        return new HashMap<>();
      }
      amounts.put(key, Numbers.parse(amount).orElse(0));
      found.put(key, before.unit().isEmpty() ? new Component(before.name(), unit) : before);
    }
    components.putAll(found);
    return amounts;
  }

  /** A file name cannot hold the slash of "µg/mL", nor easily the µ. */
  private static String unit(@Nullable String typed) {
    return typed == null
        ? ""
        : new AmountUnit(
                typed
                    .replaceFirst("^(mc|[uU])", "µ")
                    .replaceFirst("(?i)g[/ -]?(m?l)$", "g/$1")
                    .replaceFirst("/M[lL]$", "/mL"))
            .toString();
  }
}
