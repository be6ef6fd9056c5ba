package org.assayj.study;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Names;
import org.assayj.spectrum.Spectrum;

/** Finds the spectrum that a row of the sample sheet means. */
@Internal
public final class Matching {
  private final Map<String, List<Integer>> byName = new HashMap<>();
  private final Map<String, List<Integer>> byStem = new HashMap<>();

  /** Some instruments store a sample name, while the analyst's sheet lists the files. */
  private final Map<String, List<Integer>> byFile = new HashMap<>();

  private final List<Spectrum> spectra;

  public Matching(List<Spectrum> spectra) {
    this.spectra = spectra;
    for (int i = 0; i < spectra.size(); i++) {
      Spectrum spectrum = spectra.get(i);
      byName.computeIfAbsent(Names.key(spectrum.name()), key -> new ArrayList<>()).add(i);
      byStem.computeIfAbsent(Names.stem(spectrum.name()), key -> new ArrayList<>()).add(i);
      byFile
          .computeIfAbsent(
              Names.stem(spectrum.detail(Spectrum.FILE).replaceFirst(".*[/\\\\]", "")),
              key -> new ArrayList<>())
          .add(i);
    }
  }

  private List<Integer> find(String name) {
    return Stream.of(
            byName.get(Names.key(name)),
            byStem.get(Names.key(name)),
            byStem.get(Names.stem(name)),
            byFile.get(Names.stem(name)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(Collections.emptyList());
  }

  /** The spectra that a row of this name can mean. */
  public List<Spectrum> spectraFor(String name) {
    return find(name).stream().map(spectra::get).collect(Collectors.toList());
  }

  /** For each spectrum its row of the sheet, under the spectrum's name. */
  public static List<Sample> rowsFor(List<Spectrum> spectra, SampleSheet sheet) {
    Matching matching = new Matching(spectra);
    List<Sample> rows = new ArrayList<>();
    for (Spectrum spectrum : spectra) {
      if (matching.find(spectrum.name()).size() > 1) {
        throw new InputException(
            "Two spectra are named \""
                + spectrum.name()
                + "\", so the sample sheet cannot tell them apart. Rename one.");
      }
      rows.add(Sample.unknown(spectrum.name()));
    }
    BitSet taken = new BitSet();
    for (Sample row : sheet.samples()) {
      List<Integer> matches = matching.find(row.name());
      if (matches.size() != 1) {
        throw new InputException(
            "The sample sheet has a row \""
                + row.name()
                + "\", but "
                + (matches.isEmpty() ? "no spectrum has" : "several spectra have")
                + " that name. Correct or remove the row. The spectra are "
                + Names.list(rows.stream().map(Sample::name).collect(Collectors.toList()))
                + ".");
      }
      int index = matches.get(0);
      if (taken.get(index)) {
        throw new InputException(
            "The sample sheet has two rows for the spectrum \""
                + spectra.get(index).name()
                + "\". Keep one.");
      }
      taken.set(index);
      rows.set(index, row.withName(spectra.get(index).name()));
    }
    return rows;
  }

  /** The spectra that no row of the sheet can mean. */
  public static List<Spectrum> withoutRow(List<Spectrum> spectra, SampleSheet sheet) {
    Matching matching = new Matching(spectra);
    BitSet named = new BitSet();
    sheet.samples().forEach(row -> matching.find(row.name()).forEach(named::set));
    return IntStream.range(0, spectra.size())
        .filter(i -> !named.get(i))
        .mapToObj(spectra::get)
        .collect(Collectors.toList());
  }
}
