package org.assayj.plugin.plates;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.assayj.InputException;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.io.TraceFiles;
import org.assayj.io.cells.CellGrid;
import org.assayj.plate.PlottedTrace;
import org.assayj.plate.Position;
import org.assayj.plate.bands.PeakDirection;
import org.assayj.plate.bands.ScannerTraces;
import org.assayj.plugin.command.Inputs;
import org.assayj.plugin.command.Run;

/** Traces from a table, a file, or the picture of a plot. */
final class TraceSource {
  private TraceSource() {}

  static ScannerTraces read(Run run, PlateOptions options) {
    boolean plotted = options.has("image") || options.has("xaxis") || options.has("axes");
    if (plotted == options.has("traces")) {
      throw InputException.at(
          "traces",
          plotted
              ? "give either a table of traces or the picture of a plot, not both."
              : "choose the scanner's file: Rf or distance in the first column, and a"
                  + " column for each lane. Or give the picture of a plot, with the limits of its"
                  + " axes.");
    }
    ScannerTraces traces =
        plotted ? fromPlot(run, options) : fromTable(run, options.get("traces").orElse(""));
    options.get("origin").ifPresent(text -> traces.origin(position(traces, "origin", text)));
    options.get("front").ifPresent(text -> traces.front(position(traces, "front", text)));
    options.choice("peaks", PeakDirection.values()).ifPresent(traces::peaks);
    return traces;
  }

  private static double position(ScannerTraces traces, String key, String text) {
    return Numbers.ascii(text).matches(".*[cm]m")
        ? traces.fromMm(Position.millimetres(key, text))
        : Numbers.require(key, text);
  }

  private static ScannerTraces fromTable(Run run, String text) {
    Optional<CellGrid> table = Inputs.table(run, text);
    String name = text;
    List<TraceFiles.Trace> lanes;
    if (table.isPresent()) {
      lanes = TraceFiles.fromGrid(table.get(), run.warnings());
    } else {
      name = Names.lastOfPath(text);
      lanes = run.files.read("traces", text, TraceFiles::read);
    }
    ScannerTraces traces = new ScannerTraces(name, lanes.get(0).xHeader());
    lanes.forEach(lane -> traces.add(lane.name(), lane.x(), lane.signal()));
    return traces;
  }

  private static ScannerTraces fromPlot(Run run, PlateOptions options) {
    PlateSource source = PlateSource.find(run, "image", options.get("image").orElse(null)).get(0);
    if (source.inBatch) {
      throw InputException.at("image", "give the picture of one plot, not a folder.");
    }
    String axes = options.get("axes").orElseGet(() -> selection(source));
    run.record("axes", axes);
    double[] box = PlateOptions.numbers("axes", axes);
    if (box.length != 4) {
      throw InputException.at(
          "axes", "give the rectangle on the axes as x,y,width,height in pixels.");
    }
    double[] x = limits(options, "xaxis");
    double[] y = limits(options, "yaxis");
    PlottedTrace curve =
        new PlottedTrace(
            source.load(run.warnings()),
            new Rectangle2D.Double(box[0], box[1], box[2], box[3]),
            x[0],
            x[1],
            y[0],
            y[1]);
    return new ScannerTraces(source.name, "").add("", curve.x(), curve.y());
  }

  private static String selection(PlateSource source) {
    Rectangle2D box =
        source
            .openImage()
            .map(ImagePlus::getRoi)
            .filter(roi -> roi.getType() == Roi.RECTANGLE)
            .map(Roi::getFloatBounds)
            .orElseThrow(
                () ->
                    InputException.at(
                        "axes",
                        "draw a rectangle on the plot's axes, or give it as"
                            + " x,y,width,height."));
    return PlateOptions.format(box.getX(), box.getY(), box.getWidth(), box.getHeight());
  }

  private static double[] limits(PlateOptions options, String key) {
    double[] limits =
        options
            .get(key)
            .map(text -> Numbers.requireList(key, text.replaceFirst("(?<=\\d)\\s*-", " ")))
            .orElse(new double[0]);
    if (limits.length != 2) {
      throw InputException.at(key, "give the values at the two ends of the axis, such as 0,1.");
    }
    return limits;
  }
}
