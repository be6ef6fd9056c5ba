package org.assayj.plugin.host;

import ij.ImagePlus;
import ij.gui.Plot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Warnings;
import org.assayj.io.SpectraFiles;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.scan.ScanWords;
import org.assayj.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/** Reads the spectra in whatever a script has passed. */
final class HeldSpectra {
  private final String source;
  private final Warnings warnings;
  private final Function<String, List<Spectrum>> named;

  HeldSpectra(String source, Warnings warnings, Function<String, List<Spectrum>> named) {
    this.source = source;
    this.warnings = warnings;
    this.named = named;
  }

  List<Spectrum> all(Object value, @Nullable Wavelengths scan) {
    List<Spectrum> spectra = read(value, scan);
    if (spectra.isEmpty()) {
      throw new InputException("What the script passed holds no spectra.");
    }
    for (List<Spectrum> namesakes : Lists.groups(spectra, one -> Names.key(one.name()))) {
      if (namesakes.size() > 1) {
        throw new InputException(
            "Two of the script's spectra are named \""
                + namesakes.get(0).name()
                + "\". Give each a name of its own, or pass a map from names to spectra.");
      }
    }
    return spectra;
  }

  private List<Spectrum> read(@Nullable Object value, @Nullable Wavelengths scan) {
    if (value instanceof Spectrum) {
      return Collections.singletonList((Spectrum) value);
    }
    if (value instanceof RandomAccessibleInterval) {
      DatasetView dataset = new DatasetView((RandomAccessibleInterval<?>) value);
      return DatasetSpectra.read(dataset, dataset.name(), scan, warnings);
    }
    if (value instanceof ImagePlus) {
      return WindowSpectra.read((ImagePlus) value, Fiji.around(), scan, warnings);
    }
    if (value instanceof Plot) {
      return WindowSpectra.read((Plot) value, ((Plot) value).getTitle(), warnings);
    }
    if (value instanceof Map) {
      return fromMap((Map<?, ?>) value, scan);
    }
    Optional<CellGrid> table = HeldTables.grid("The script's table", value);
    if (table.isPresent()) {
      return SpectraFiles.fromGrid(table.get(), warnings);
    }
    if (value instanceof CharSequence || Plain.file(value).isPresent()) {
      return named.apply(Plain.text(value).orElse(""));
    }
    return Plain.items(value)
        .orElseThrow(
            () ->
                new InputException(
                    "The script passed "
                        + Plain.kind(value)
                        + " as a spectrum. Give Datasets, images, tables or files, or a map from"
                        + " names to numbers."))
        .stream()
        .flatMap(item -> read(item, scan).stream())
        .collect(Collectors.toList());
  }

  /** Each key names its spectrum, but for the wavelengths and for the names of all. */
  private List<Spectrum> fromMap(Map<?, ?> map, @Nullable Wavelengths outer) {
    Map<String, Object> entries = new LinkedHashMap<>();
    map.forEach((key, value) -> entries.put(Plain.text(key).orElse(String.valueOf(key)), value));
    Object names = entries.remove(DatasetSpectra.NAMES);
    Optional<String> axis = Lists.first(entries.keySet(), ScanWords::isWavelength);
    Wavelengths scan =
        axis.isPresent() ? wavelengths(axis.get(), entries.remove(axis.get())) : outer;
    List<Spectrum> spectra = new ArrayList<>();
    entries.forEach((name, value) -> spectra.addAll(entry(name, value, scan)));
    if (names == null) {
      return spectra;
    }
    List<String> given = DatasetSpectra.names(source, names, spectra.size());
    return Lists.of(spectra.size(), i -> spectra.get(i).withName(given.get(i)));
  }

  private static Wavelengths wavelengths(String key, @Nullable Object value) {
    return Plain.numbers(value)
        .filter(any -> !ScanWords.otherAxis(key).isPresent())
        .map(Wavelengths::new)
        .orElseThrow(
            () ->
                new InputException(
                    "The script's \"" + key + "\" must be a list of numbers, in nm."));
  }

  private List<Spectrum> entry(String name, @Nullable Object value, @Nullable Wavelengths scan) {
    Object image =
        Plain.numbers(value).<Object>map(all -> ArrayImgs.doubles(all, all.length)).orElse(value);
    if (image instanceof RandomAccessibleInterval) {
      return DatasetSpectra.read(
          new DatasetView((RandomAccessibleInterval<?>) image), name, scan, warnings);
    }
    List<Spectrum> spectra = read(value, scan);
    return spectra.size() == 1 ? Collections.singletonList(spectra.get(0).withName(name)) : spectra;
  }
}
