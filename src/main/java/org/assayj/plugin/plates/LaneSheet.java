package org.assayj.plugin.plates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JOptionPane;
import org.assayj.InputException;
import org.assayj.Lists;
import org.assayj.NameIndex;
import org.assayj.plate.bands.Chromatogram;
import org.assayj.plugin.command.Inputs;
import org.assayj.plugin.command.OpenSpectra;
import org.assayj.plugin.command.Run;
import org.assayj.plugin.command.Session;
import org.assayj.study.Component;
import org.assayj.study.Header;
import org.assayj.study.Role;
import org.assayj.study.SampleSheet;
import org.jspecify.annotations.Nullable;

/** The open sample sheet of a plate: a row per lane. */
final class LaneSheet {
  static final String NONE_YET =
      "There is no sample sheet for a plate yet. Choose its file, or run Analyze Plate and press"
          + " Sample sheet in its window, which gives you a row per lane to fill in.";

  /** The title under which Edit Sample Sheet keeps a sheet without spectra. */
  private static final String TITLE = "Sample Sheet";

  private static final String LANE = "lane";

  private static String lastPlate = "";

  private LaneSheet() {}

  /** What a dialog offers where no sheet is taken unasked. */
  static List<String> titles() {
    List<String> titles = Inputs.sheetTitles();
    return titles.subList(1, titles.size());
  }

  /** The sheet of open spectra is not a plate's, unless it gives lanes. */
  static Optional<OpenSpectra> current() {
    return Session.current().sets().stream()
        .filter(OpenSpectra::hasSheet)
        .filter(set -> set.spectra().isEmpty() || column(set.rows().get(0), LANE) >= 0)
        .findFirst();
  }

  /** The sheet that the option names, or else the current one. */
  static SampleSheet read(Run run, @Nullable String text, String plate) {
    if (text != null) {
      return Inputs.sheet(run, text);
    }
    String title = current().orElseThrow(() -> new InputException(NONE_YET)).title();
    run.say("The amounts of the standards are those of the open \"" + title + "\".");
    if (title.equals(TITLE)) {
      otherPlate(plate)
          .ifPresent(
              other ->
                  run.warnings()
                      .assumed(filledFor(other) + " Check that it fits " + plate + " too."));
    }
    run.record("samples", title);
    return Inputs.sheet(run, title);
  }

  /** The plate that the sheet was filled in for, if that is not this one. */
  private static Optional<String> otherPlate(String plate) {
    return Optional.of(lastPlate).filter(before -> !before.isEmpty() && !before.equals(plate));
  }

  private static String filledFor(String plate) {
    return "The open sample sheet was filled in for " + plate + ".";
  }

  /**
   * The standards of the plate before must not pass for this one's unasked. Returns whether the
   * sheet is kept.
   */
  static boolean askIfOfAnotherPlate(JComponent parent, String plate) {
    Optional<OpenSpectra> open = Session.current().find(TITLE).filter(OpenSpectra::hasSheet);
    String[] answers = {"Keep it", "Start an empty sheet"};
    Optional<String> before =
        lastPlate.isEmpty() && Session.current().file().isPresent()
            ? Optional.of("an earlier plate")
            : otherPlate(plate);
    boolean emptied =
        open.isPresent()
            && before.isPresent()
            && JOptionPane.showOptionDialog(
                    parent,
                    filledFor(before.get()) + "\nKeep it only if this plate has the same lanes.",
                    TITLE,
                    JOptionPane.DEFAULT_OPTION,
                    JOptionPane.QUESTION_MESSAGE,
                    null,
                    answers,
                    answers[0])
                == 1;
    if (emptied) {
      open.get()
          .edit(
              open.get().rowsOf(new SampleSheet(Collections.emptyList(), Collections.emptyList())));
    }
    lastPlate = plate;
    return !emptied;
  }

  /** Makes the current sheet one with a row for each lane and a column for each name. */
  static OpenSpectra prepare(Chromatogram plate, String unit) {
    OpenSpectra set =
        Session.current()
            .find(TITLE)
            .orElseGet(
                () -> new OpenSpectra(TITLE, Collections.emptyList(), Collections.emptyList()));
    // Whatever was typed stays.
    List<List<String>> rows = new ArrayList<>();
    set.rows().forEach(row -> rows.add(new ArrayList<>(row)));
    List<String> header = rows.get(0);
    if (column(header, LANE) < 0) {
      addColumn(rows, 0, LANE);
    }
    for (String name : Naming.of(plate).values()) {
      if (column(header, name) < 0) {
        addColumn(rows, header.size(), new Component(name, unit).header());
      }
    }
    int lanes = column(header, LANE);
    for (int lane = 1; lane <= plate.lanes().size(); lane++) {
      String number = Integer.toString(lane);
      if (rows.stream().noneMatch(row -> row.get(lanes).trim().equals(number))) {
        List<String> row = new ArrayList<>(Collections.nCopies(header.size(), ""));
        row.set(lanes, number);
        row.set(column(header, "sample"), "Lane " + number);
        row.set(column(header, "role"), Role.UNKNOWN.toString());
        rows.add(row);
      }
    }
    Session.current().open(set, true);
    if (!rows.equals(set.rows())) {
      set.edit(rows);
    }
    return set;
  }

  private static void addColumn(List<List<String>> rows, int place, String header) {
    rows.forEach(row -> row.add(place, ""));
    rows.get(0).set(place, header);
  }

  /** The column of this name, with or without a unit; -1 if there is none. */
  private static int column(List<String> header, String name) {
    return new NameIndex<>(Lists.places(header.size()), header::get)
        .or(i -> Header.of(header.get(i)).name)
        .find("samples", name)
        .orElse(-1);
  }
}
