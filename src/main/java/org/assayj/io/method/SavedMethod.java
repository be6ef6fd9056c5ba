package org.assayj.io.method;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Warnings;
import org.assayj.io.content.Json;
import org.assayj.resolve.Assay;
import org.assayj.resolve.model.CalibratedMethod;
import org.assayj.study.Component;
import org.assayj.study.Correction;
import org.assayj.study.Detail;
import org.assayj.study.Result;
import org.assayj.study.Specification;
import org.assayj.study.Specifications;
import org.assayj.validation.Batches;
import org.assayj.validation.Criteria;
import org.assayj.validation.Reservation;

/** A calibrated method with what its file keeps beside it for the release of a batch. */
@Internal
public final class SavedMethod {
  private static final String NO_CHECK = "none";

  public final CalibratedMethod method;
  public final Criteria criteria;

  /** What withheld a pass at calibration, and so does at every use. */
  public final List<Reservation> reservations;

  /** The purities and salt factors that its results have in them. */
  public final List<Detail> marks;

  private SavedMethod(
      CalibratedMethod method,
      Criteria criteria,
      List<Reservation> reservations,
      List<Detail> marks) {
    this.marks = marks;
    this.method = method;
    this.criteria = criteria;
    this.reservations = reservations;
  }

  /**
   * An entry for each component that has anything to keep. A sheet's limits are kept if they are
   * the same in all its rows.
   */
  static JsonObject release(Assay assay, Criteria criteria) {
    JsonObject release = new JsonObject();
    for (List<Result> results : Lists.groups(assay.results(), Result::component)) {
      Component component = results.get(0).component();
      JsonObject own = new JsonObject();
      List<Specification> stated = Batches.stated(results);
      criteria
          .assay
          .of(component, stated.size() == 1 ? Optional.of(stated.get(0)) : Optional.empty())
          .ifPresent(limits -> own.addProperty("specification", limits.toString()));
      if (criteria.check.covers(component)) {
        own.addProperty(
            "check", criteria.check.of(component).map(Specification::toString).orElse(NO_CHECK));
      }
      for (Correction correction : Correction.values()) {
        correction
            .appliedTo(results.get(0))
            .ifPresent(factor -> own.addProperty(correction.applied.toString(), factor));
      }
      if (assay.hasDoubtfulStandards()) {
        own.addProperty("reservation", "The method's standards disagree with each other.");
      }
      Reservation.ofStandards(results).forEach(one -> own.addProperty("reservation", one.reason));
      if (own.size() > 0) {
        release.add(component.name(), own);
      }
    }
    return release;
  }

  /** Warns of what the sheet says of single samples only, and so a saved method cannot keep. */
  public static void tellWhatIsNotKept(Assay assay, Criteria criteria, Warnings warnings) {
    for (List<Result> results : Lists.groups(assay.results(), Result::component)) {
      Component component = results.get(0).component();
      if (Batches.stated(results).size() > 1 && !criteria.assay.covers(component)) {
        warnings.leftOut(
            "The saved method keeps no limits for "
                + component
                + ", since the sheet's rows give different ones.");
      }
      for (Correction correction : Correction.values()) {
        if (!correction.appliedTo(results.get(0)).isPresent()
            && results.stream()
                .anyMatch(
                    one -> one.sample().cell(correction.asked, component, true).isPresent())) {
          warnings.leftOut(
              "The saved method keeps no "
                  + correction
                  + " for "
                  + component
                  + ", since only unknowns have it. Give it for the standards, or in every later"
                  + " sheet.");
        }
      }
    }
  }

  static SavedMethod read(CalibratedMethod method, JsonObject release) {
    Specifications assay = Specifications.NONE;
    Specifications check = Specifications.NONE;
    List<Reservation> reservations = new ArrayList<>();
    List<Detail> marks = new ArrayList<>();
    for (String component : release.keySet()) {
      Map<String, String> own = Json.texts(release.getAsJsonObject(component));
      assay =
          assay.with(
              component, Optional.ofNullable(own.get("specification")).map(Specification::of));
      if (own.containsKey("check")) {
        check =
            check.with(
                component,
                Optional.of(own.get("check"))
                    .filter(text -> !text.equals(NO_CHECK))
                    .map(Specification::of));
      }
      for (Correction correction : Correction.values()) {
        Optional.ofNullable(own.get(correction.applied.toString()))
            .ifPresent(
                factor ->
                    marks.add(
                        correction.mark(new Component(component, ""), Double.parseDouble(factor))));
      }
      Optional.ofNullable(own.get("reservation"))
          .ifPresent(reason -> reservations.add(new Reservation(component, reason)));
    }
    return new SavedMethod(method, new Criteria(assay, check), reservations, marks);
  }
}
