package org.assayj.io.archive;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assayj.InputFile;
import org.assayj.runs.Picture;
import org.assayj.runs.RunLog;
import org.assayj.runs.journal.Journal;
import org.assayj.spectrum.Spectrum;

/** The runs and the journal of a study, with the files that they have read. */
public final class StudyContent {
  public final RunLog runs = new RunLog();
  public final Journal journal = new Journal();
  public final Parts parts = new Parts();

  /** A record is packed once, so that a later release saves it as the first one did. */
  final Map<String, PackedRun> packed = new HashMap<>();

  final IdentityHashMap<List<Spectrum>, Part> spectra = new IdentityHashMap<>();

  /** The raw files whose places held other content when the study was last saved. */
  final Set<InputFile> replaced = new HashSet<>();

  /** The files of one run in a study. */
  static final class PackedRun {
    final Part record;

    /** Its own pictures, and the spectra that it took from windows. */
    final Map<String, Part> belongings = new LinkedHashMap<>();

    /** Its tables and figures, for those who have no AssayJ, or another release of it. */
    final Map<String, Part> copies = new LinkedHashMap<>();

    final Map<String, Picture.Kind> figures = new LinkedHashMap<>();

    PackedRun(Part record) {
      this.record = record;
    }
  }
}
