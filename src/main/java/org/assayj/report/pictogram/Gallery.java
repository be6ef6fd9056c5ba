package org.assayj.report.pictogram;

import java.util.List;
import java.util.StringJoiner;
import org.assayj.greenness.Assessment;
import org.assayj.greenness.Procedure;
import org.assayj.report.Drawing;
import org.assayj.report.Surface;

/** Pictograms in rows, each under its procedure's name, in their true shape at any size. */
final class Gallery implements Drawing {
  private static final int TILE_WIDTH = 340;
  private static final int HEADING = 36;
  private static final int FOOTING = 26;
  private static final int MARGIN = 6;
  private static final int LONGEST_NAME = 70;

  private final String title;
  private final Motif motif;
  private final List<List<Assessment>> procedures;
  private final int columns;
  private final int tileHeight;
  private final boolean plain;

  Gallery(String title, Motif motif, List<List<Assessment>> procedures, boolean plain) {
    this.plain = plain;
    this.title = title;
    this.motif = motif;
    this.procedures = procedures;
    columns = procedures.size() == 4 ? 2 : Math.min(3, procedures.size());
    tileHeight =
        heading()
            + (int) procedures.stream().mapToDouble(motif::height).max().orElse(0)
            + (plain ? MARGIN : FOOTING);
  }

  /** A plain pictogram needs its name only to tell it from its neighbours. */
  private int heading() {
    return plain && procedures.size() == 1 ? MARGIN : HEADING;
  }

  @Override
  public Drawing plain() {
    return new Gallery(title, motif.plain(), procedures, true);
  }

  @Override
  public String caption() {
    StringJoiner caption = new StringJoiner(" ").add(title + ".");
    for (List<Assessment> one : procedures) {
      if (!note(one).isEmpty()) {
        caption.add(
            (procedures.size() == 1 ? "" : one.get(0).procedure().name() + ": ") + note(one));
      }
    }
    return caption.toString();
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public int width() {
    return columns * TILE_WIDTH;
  }

  @Override
  public int height() {
    return (procedures.size() + columns - 1) / columns * tileHeight;
  }

  @Override
  public void paint(Surface surface, double width, double height) {
    double scale = Math.min(width / width(), height / height());
    Pen page =
        new Pen(surface, (width - scale * width()) / 2, (height - scale * height()) / 2, scale);
    for (int i = 0; i < procedures.size(); i++) {
      int row = i / columns;
      paintTile(
          page.at((i % columns + 0.5) * TILE_WIDTH, (double) row * tileHeight), procedures.get(i));
    }
  }

  private void paintTile(Pen pen, List<Assessment> assessments) {
    Procedure procedure = assessments.get(0).procedure();
    String name =
        procedure
            .name()
            .replaceAll("\\s+", " ")
            .replaceFirst("^(.{" + LONGEST_NAME + "}).{2,}", "$1…");
    if (heading() == HEADING) {
      pen.at(0, 17).centred(name, Surface.fitted(name, 15, TILE_WIDTH - 50), Pen.BLACK, true);
    }
    motif.paint(pen.at(0, heading()), assessments);
    if (!plain) {
      pen.at(0, tileHeight - FOOTING / 2.0).centred(note(assessments), 8.5, Pen.GREY, false);
    }
  }

  private String note(List<Assessment> assessments) {
    StringJoiner note = new StringJoiner(" ");
    if (assessments.get(0).procedure().isExample()) {
      note.add("Invented answers.");
    }
    if (assessments.stream().anyMatch(one -> !one.unconfirmed().isEmpty())) {
      note.add("Unconfirmed: " + motif.caveat(assessments) + ".");
    }
    return note.toString();
  }
}
