package org.assayj.plate.amounts;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.assayj.stats.CurveModel;
import org.assayj.stats.Weighting;

/** How bands are calibrated. A model or weighting left out is chosen by cross-validation. */
public final class CurveSettings {
  Response response = Response.AREA;
  List<CurveModel> models = Arrays.asList(CurveModel.values());
  List<Weighting> weightings = Arrays.asList(Weighting.values());

  /** Starts with areas, and with the model and the weighting left open. */
  public CurveSettings() {}

  /**
   * Says what is measured of each band.
   *
   * @param measured the area, which is the default, or the height
   * @return these settings
   */
  public CurveSettings response(Response measured) {
    response = measured;
    return this;
  }

  /**
   * Fixes the shape of the curve.
   *
   * @param model the shape for every substance
   * @return these settings
   */
  public CurveSettings model(CurveModel model) {
    models = Collections.singletonList(model);
    return this;
  }

  /**
   * Fixes how the standards are weighted by their amounts.
   *
   * @param weighting the weighting for every substance
   * @return these settings
   */
  public CurveSettings weighting(Weighting weighting) {
    weightings = Collections.singletonList(weighting);
    return this;
  }
}
