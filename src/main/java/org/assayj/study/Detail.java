package org.assayj.study;

import java.util.List;
import java.util.Optional;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;

/** What one cell says of a sample, beyond its name, role and concentrations. */
@Internal
public final class Detail {
  public final Header header;
  public final String text;

  /** NaN unless the cell is a number, or a dilution that comes to one. */
  public final double number;

  /** The table of values that it was read from; empty text for a sample sheet. */
  public final String source;

  /** Present where a dilution is anything but one number. */
  public final Optional<Dilution> steps;

  public Detail(Header header, String text, double number, String source) {
    this.header = header;
    this.text =
        header.heading.holdsNumbers() && !Double.isNaN(number) ? Numbers.exact(number) : text;
    steps =
        header.heading == Heading.DILUTION && Double.isNaN(number)
            ? Optional.of(Dilution.of(text))
            : Optional.empty();
    this.number = steps.map(Dilution::number).orElse(number);
    this.source = source;
  }

  public Detail(Header header, String text) {
    this(
        header,
        text,
        header.heading.holdsNumbers() && Numbers.isAmbiguous(text)
            ? Double.NaN
            : Numbers.parse(text).orElse(Double.NaN),
        "");
  }

  public boolean is(Heading heading) {
    return header.heading == heading;
  }

  /** Whether its number goes into the amount per dosage unit. */
  public boolean isOfDosage() {
    return Heading.DOSAGE.contains(header.heading);
  }

  /**
   * The form in which two cells are compared: 80 and 80.0 are one level, but lot 1.10 is not 1.1.
   */
  public String key() {
    return (is(Heading.LEVEL) || is(Heading.DILUTION)) && !Double.isNaN(number)
        ? Numbers.exact(number)
        : Names.key(text);
  }

  /** An error that names the sample and quotes the cell, before the complaint. */
  public InputException error(Sample sample, String complaint) {
    return new InputException(
        "The " + header.key + " of \"" + sample.name() + "\", \"" + text + "\", " + complaint);
  }

  /** The number, or an error that names the sample. */
  public double amountOf(Sample sample) {
    Optional<String> complaint = steps.flatMap(Dilution::complaint);
    if (complaint.isPresent()) {
      throw error(sample, complaint.get());
    }
    if (!(number >= 0)) {
      throw new InputException(
          "Sample \""
              + sample.name()
              + "\" has \""
              + text
              + "\" as its "
              + header.key
              + ". Type one number of zero or more, with any unit in the header.");
    }
    return number;
  }

  /**
   * The cells of a row with the average weight in the unit of the weight, since a sheet is saved
   * without the two.
   */
  public static List<Detail> inOneUnit(List<Detail> row) {
    AmountUnit wanted =
        new AmountUnit(
            row.stream()
                .filter(one -> one.is(Heading.WEIGHT))
                .map(one -> one.header.unit)
                .findFirst()
                .orElse(""));
    return Lists.map(
        row,
        one ->
            !one.is(Heading.AVERAGE_WEIGHT)
                ? one
                : new Detail(
                    Header.of(Heading.AVERAGE_WEIGHT),
                    one.text,
                    Numbers.tidy(
                        one.number * new AmountUnit(one.header.unit).factorTo(wanted).orElse(1)),
                    one.source));
  }
}
