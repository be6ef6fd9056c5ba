package org.assayj.runs;

import java.util.List;
import org.assayj.report.Drawing;

/** Gives a run that was read from a study what no file holds, by carrying it out again. */
public interface Repeater {
  /** The repeat of the run of this id. If it fails or differs, an InputException says how. */
  RunRecord agreeing(String id);

  /** The figures of that repeat, or else a notice of why there are none. */
  List<Drawing> drawings(String id);
}
