package org.assayj.plugin.greenness;

import org.assayj.greenness.Metric;
import org.assayj.greenness.SolventG;
import org.assayj.report.Column;
import org.assayj.report.pictogram.Pictogram;
import org.assayj.report.pictogram.ScoreTables;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** Scores each solvent of a procedure from 1 to 10, after the GSK solvent guide. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>AssayJ>Greenness>Solvent G Score",
    description = "Scores each solvent of a procedure from 1 to 10, after the GSK solvent guide.",
    visible = false,
    headless = true,
    attrs = @Attr(name = "no-record"))
public final class SolventGCommand extends ScoreCommand {
  @Override
  Metric metric() {
    return new SolventG();
  }

  @Override
  Pictogram pictogram() {
    return Pictogram.SOLVENT_G;
  }

  @Override
  Column subject() {
    return ScoreTables.SOLVENT;
  }
}
