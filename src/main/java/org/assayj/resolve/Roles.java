package org.assayj.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.study.Component;

/** Which component plays which part in a method, as the settings have it. */
@Internal
public class Roles {
  final Method method;
  final Standards standards;
  final Component analyte;
  final Settings settings;

  Roles(Method method, Standards standards, Component analyte, Settings settings) {
    this.method = method;
    this.standards = standards;
    this.analyte = analyte;
    this.settings = settings;
  }

  public final Standards standards() {
    return standards;
  }

  public final Component analyte() {
    return analyte;
  }

  public final Settings settings() {
    return settings;
  }

  /** The components that the method is to cancel: those named, or else all the others. */
  public final List<Component> interferents() {
    List<Component> others = new ArrayList<>();
    if (settings.has(Setting.INTERFERENTS)) {
      names(Setting.INTERFERENTS)
          .forEach(name -> others.add(standards.component(Setting.INTERFERENTS, name)));
      if (others.contains(analyte) || new HashSet<>(others).size() < others.size()) {
        throw Unworkable.at(
            "interferents", "name each once, and not the analyte " + analyte + " itself.");
      }
      names(Setting.DIVISOR).stream()
          .map(this::componentOf)
          .filter(c -> !c.equals(analyte) && !others.contains(c))
          .forEach(others::add);
    } else {
      others.addAll(standards.components());
      others.remove(analyte);
    }
    return others;
  }

  /** The analyte and its interferents, in the sheet's order. */
  public final List<Component> mixture() {
    List<Component> others = interferents();
    List<Component> mixture = new ArrayList<>(standards.components());
    mixture.removeIf(component -> !component.equals(analyte) && !others.contains(component));
    return mixture;
  }

  /** In a binary method, the component that is not the analyte. */
  public final Component other() {
    return interferents().get(0);
  }

  /** In a binary method, the component that is not this one. */
  public final Component partnerOf(Component component) {
    return component.equals(analyte) ? other() : analyte;
  }

  /** The component that the setting extended names. */
  public final Component extended() {
    Component extended = standards.component(Setting.EXTENDED, settings.text(Setting.EXTENDED));
    if (!extended.equals(analyte) && !interferents().contains(extended)) {
      throw Unworkable.at(
          "extended", extended + " is neither the analyte nor among the interferents.");
    }
    return extended;
  }

  /** The components that the setting divisor names, itself or by their standards. */
  public final List<Component> divisorComponents() {
    return Lists.map(names(Setting.DIVISOR), this::componentOf);
  }

  /** Names are parted by semicolons or commas, unless the whole text is one name. */
  final List<String> names(Setting setting) {
    String text = settings.text(setting);
    if (text.isEmpty()) {
      return Collections.emptyList();
    }
    if (standards.find(text).isPresent()
        || (text.indexOf(';') < 0 && text.indexOf(',') < 0)
        || (setting == Setting.DIVISOR
            && text.indexOf(';') < 0
            && standards.findStandard(text).isPresent())) {
      return Collections.singletonList(text);
    }
    return Arrays.asList(text.split(text.contains(";") ? ";" : ","));
  }

  final Component componentOf(String divisor) {
    return standards
        .find(divisor)
        .orElseGet(
            () -> {
              int row = standards.findStandard(divisor).orElse(-1);
              return Lists.first(
                      standards.components(),
                      c ->
                          row >= 0
                              && PureStandards.isPure(
                                  standards.survey.known.concentrations()[row],
                                  standards.column(c)))
                  .orElseThrow(
                      () ->
                          InputException.at(
                              "divisor",
                              "\""
                                  + divisor
                                  + "\" is no component with standards, and no standard of one"
                                  + " component alone. Choose from "
                                  + Standards.names(standards.components())
                                  + "; "
                                  + Names.list(standards.pureNames())
                                  + "."));
            });
  }
}
