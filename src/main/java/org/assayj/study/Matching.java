package org.assayj.study;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.NameIndex;
import org.assayj.Names;
import org.assayj.spectrum.Spectrum;

/** Finds the spectrum that a row of the sample sheet means. */
@Internal
public final class Matching {
  private Matching() {}

  /** Some instruments store a sample name, while the analyst lists the files. */
  public static NameIndex<Spectrum> index(List<Spectrum> spectra) {
    Function<Spectrum, String> file =
        one -> one.detail(Spectrum.FILE).replaceFirst(".*[/\\\\]", "");
    return new NameIndex<>(spectra, Spectrum::name)
        .or(Spectrum::formerName)
        .or(file)
        .or(file.andThen(Names::ofFile));
  }

  /** For each spectrum its row of the sheet, under the spectrum's name. */
  public static List<Sample> rowsFor(List<Spectrum> spectra, SampleSheet sheet) {
    for (List<Spectrum> namesakes : Lists.groups(spectra, one -> Names.key(one.name()))) {
      if (namesakes.size() > 1) {
        throw new InputException(
            "Two spectra are named \""
                + namesakes.get(0).name()
                + "\", so the sample sheet cannot tell them apart. Rename one.");
      }
    }
    NameIndex<Spectrum> index = index(spectra);
    Map<Spectrum, Sample> rows = new HashMap<>();
    for (Sample row : sheet.samples()) {
      List<Spectrum> matches = index.all(row.name());
      if (matches.size() != 1) {
        throw new InputException(
            "The sample sheet has a row \""
                + row.name()
                + "\", but "
                + (matches.isEmpty() ? "no spectrum has" : "several spectra have")
                + " that name. Correct or remove the row. The spectra are "
                + Names.list(spectra, Spectrum::name)
                + ".");
      }
      Spectrum meant = matches.get(0);
      if (rows.put(meant, row.withName(meant.name())) != null) {
        throw new InputException(
            "The sample sheet has two rows for the spectrum \"" + meant.name() + "\". Keep one.");
      }
    }
    return Lists.map(spectra, one -> rows.getOrDefault(one, Sample.unknown(one.name())));
  }

  /** The spectra that no row of the sheet can mean. */
  public static List<Spectrum> withoutRow(List<Spectrum> spectra, SampleSheet sheet) {
    NameIndex<Spectrum> index = index(spectra);
    Set<Spectrum> named =
        sheet.samples().stream().flatMap(row -> index.all(row.name()).stream()).collect(toSet());
    return Lists.filter(spectra, one -> !named.contains(one));
  }
}
