package org.assayj.runs;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assayj.report.Cell;
import org.assayj.spectrum.Spectrum;

/**
 * What the options of a run stood for when it ran. A path, a title or "the current spectra" means
 * something else tomorrow, so a repeat goes by this alone.
 */
public final class Taken {
  /** A file, or the files that were read from a folder. */
  public static final class Place {
    public final String name;
    public final boolean isFolder;

    /** The checksums, by file name. */
    public final Map<String, String> files;

    public Place(String name, boolean isFolder, Map<String, String> files) {
      this.name = name;
      this.isFolder = isFolder;
      this.files = files;
    }
  }

  /** An earlier run, under the names that it had then. */
  public static final class Earlier {
    public final String name;
    public final String shortTitle;

    public Earlier(String name, String shortTitle) {
      this.name = name;
      this.shortTitle = shortTitle;
    }
  }

  /** Data without a file of their own: from an open window, or from a script. */
  public static final class Data<T> {
    public final String title;
    public final List<T> items;

    public Data(String title, List<T> items) {
      this.title = title;
      this.items = items;
    }
  }

  /** A picture that was open in a window, or that a script has passed. */
  public static final class Pixels {
    public final String title;

    /** The file that it was opened from and still shows; empty text if a TIFF was made of it. */
    public final String fileName;

    /** Of that file or TIFF; empty text if the picture was too large to keep. */
    public final String checksum;

    /**
     * What else a measurement depends on: the scale, the slice in view, and a sum of its pixels.
     */
    public final Map<String, String> view;

    public Pixels(String title, String fileName, String checksum, Map<String, String> view) {
      this.title = title;
      this.fileName = fileName;
      this.checksum = checksum;
      this.view = view;
    }
  }

  /** By the text that named them. */
  public final Map<String, Place> places = new LinkedHashMap<>();

  /** By their titles. */
  public final Map<String, SheetState> sets = new LinkedHashMap<>();

  /** The titles of the sets whose sheet was read too. */
  public final Set<String> sheets = new LinkedHashSet<>();

  /** By their ids. */
  public final Map<String, Earlier> runs = new LinkedHashMap<>();

  /** The ids of the runs that were outdated or withdrawn by then. */
  public final Set<String> outdated = new LinkedHashSet<>();

  /** The rows of open tables, by the text that named them. */
  public final Map<String, Data<List<Cell>>> tables = new LinkedHashMap<>();

  /** By the key of their option; for a set that no run has made, by its lineage. */
  public final Map<String, Data<Spectrum>> spectra = new LinkedHashMap<>();

  /** By the key of their option. */
  public final Map<String, Pixels> pictures = new LinkedHashMap<>();

  /** Takes in what a step of the run has taken. */
  public void add(Taken step) {
    places.putAll(step.places);
    sets.putAll(step.sets);
    runs.putAll(step.runs);
    tables.putAll(step.tables);
    spectra.putAll(step.spectra);
    pictures.putAll(step.pictures);
    sheets.addAll(step.sheets);
    outdated.addAll(step.outdated);
  }

  /** The titles of the data that have no raw file. */
  public List<String> withoutFile() {
    return Stream.of(
            tables.keySet().stream(),
            spectra.values().stream().map(one -> one.title),
            pictures.values().stream().filter(one -> one.fileName.isEmpty()).map(one -> one.title))
        .flatMap(titles -> titles)
        .distinct()
        .collect(Collectors.toList());
  }

  /** What tells the plates of a run with these options from all others; nothing if it has none. */
  public Set<String> plates(Map<String, String> options) {
    Pixels open = pictures.get("image");
    if (open != null) {
      return Collections.singleton(open.checksum.isEmpty() ? open.title : open.checksum);
    }
    String text = options.getOrDefault("image", options.getOrDefault("traces", ""));
    Place place = places.get(text);
    return place != null
        ? new HashSet<>(place.files.values())
        : text.isEmpty() ? Collections.emptySet() : Collections.singleton(text);
  }
}
