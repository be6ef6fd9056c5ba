package org.assayj.plugin.plates;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.assayj.plate.amounts.PlateSuitability;
import org.assayj.plate.amounts.Quantification;
import org.assayj.plate.amounts.SuitabilityFigure;
import org.assayj.plate.bands.Chromatogram;
import org.assayj.plugin.command.Run;
import org.assayj.report.SuitabilityTable;
import org.assayj.report.Table;
import org.assayj.study.Specifications;

/** The limits of a plate's system suitability, and what a run says of it. */
final class SuitabilityOptions {
  // The commands for pictures and for traces share no class that could declare these.

  static final String RF =
      "The range for the Rf of each named band, or none. For one band, as CPM:0.35-0.39. Default:"
          + " 0.20-0.80.";
  static final String CAPACITY =
      "The range for k' of each named band, or its least value. Default: no limit.";
  static final String SELECTIVITY =
      "The least selectivity against the nearest band. Default: no limit.";
  static final String RESOLUTION =
      "The least resolution from the nearest band, or none. Default: 1.5.";
  static final String TAILING =
      "The range for the tailing factor, its highest value, or none. Default: 0.8-1.8.";
  static final String RSD =
      "The highest RSD of the response in replicate lanes, or none. Default: 2.0.";

  private SuitabilityOptions() {}

  /**
   * Says the verdicts, withholds the passes that they forbid, and gives the table if any band is
   * named.
   */
  static Optional<Table> report(
      Run run, PlateOptions options, Chromatogram plate, Optional<Quantification> amounts) {
    Map<SuitabilityFigure, Specifications> limits = new EnumMap<>(SuitabilityFigure.class);
    for (SuitabilityFigure figure : SuitabilityFigure.values()) {
      options.get(figure.key()).ifPresent(text -> limits.put(figure, figure.read(text)));
    }
    if (plate.names().isEmpty()) {
      if (!limits.isEmpty()) {
        run.warnings()
            .leftOut(
                "System suitability was not judged: it is for named bands. Name them, as in"
                    + " bands=CPM:0.37.");
      }
      return Optional.empty();
    }
    PlateSuitability suitability = new PlateSuitability(plate, amounts, limits);
    suitability.reservations().forEach(run::withhold);
    Table table = SuitabilityTable.of(suitability.figures());
    SuitabilityTable.sentence(table).ifPresent(run::restate);
    return Optional.of(table);
  }
}
