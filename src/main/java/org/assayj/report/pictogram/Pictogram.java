package org.assayj.report.pictogram;

import java.util.List;
import org.assayj.greenness.Assessment;
import org.assayj.report.Drawing;

/** The picture that a metric makes of a procedure. */
public final class Pictogram {
  public static final Pictogram AGREE = new Pictogram(new AgreeClock(false));
  public static final Pictogram GAPI = new Pictogram(new GapiPentagons(false));
  public static final Pictogram BAGI = new Pictogram(new BagiStar(false));
  public static final Pictogram WHITENESS = new Pictogram(new WhitenessBars());
  public static final Pictogram SOLVENT_G = new Pictogram(new SolventRows());
  public static final Pictogram ECO_SCALE = new Pictogram(new EcoScaleDial());

  private final Motif motif;

  private Pictogram(Motif motif) {
    this.motif = motif;
  }

  /** The procedures side by side, each given by its assessments. */
  public Drawing of(String title, List<List<Assessment>> procedures) {
    return new Gallery(title, motif, procedures, false);
  }
}
