package org.assayj.report.pictogram;

import java.util.List;
import org.assayj.greenness.Assessment;

/** What a metric draws for one procedure, 320 units wide, downward from the pen's origin. */
interface Motif {
  double height(List<Assessment> assessments);

  void paint(Pen pen, List<Assessment> assessments);

  /** What to say under the picture if it rests on unconfirmed rules. */
  String caveat(List<Assessment> assessments);

  /** The picture alone, as journals print it. */
  default Motif plain() {
    return this;
  }
}
