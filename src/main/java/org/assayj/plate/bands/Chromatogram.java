package org.assayj.plate.bands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.assayj.InputException;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.Numbers;
import org.assayj.Warnings;
import org.assayj.study.Flag;

/** The lanes and bands of one plate, from its picture or from a scanner's traces. */
public final class Chromatogram {

  /**
   * A substance with less than this share of the largest area is a minor one, such as an impurity.
   */
  private static final double MAIN_SUBSTANCE = 0.05;

  private final String source;
  private final String signalName;
  private final List<Lane> lanes;
  private final List<BandName> names;
  private final boolean rfGuessed;
  private final Set<Flag> flags = EnumSet.noneOf(Flag.class);

  private Chromatogram(
      String source, String signalName, List<Lane> lanes, List<BandName> names, boolean rfGuessed) {
    this.source = source;
    this.signalName = signalName;
    this.lanes = Collections.unmodifiableList(lanes);
    this.names = Lists.copy(names);
    this.rfGuessed = rfGuessed;
  }

  /**
   * Finds and integrates the bands; an error if there are none.
   *
   * @hidden
   */
  @Internal
  public static Chromatogram of(
      String source,
      String signalName,
      List<Densitogram> densitograms,
      boolean originGuessed,
      boolean frontGuessed,
      BandSettings settings,
      Warnings warnings) {
    List<Lane> lanes =
        new BandFinder(densitograms, originGuessed, frontGuessed, settings, warnings).lanes();
    if (lanes.stream().allMatch(lane -> lane.bands().isEmpty())) {
      throw noBands(source);
    }
    return new Chromatogram(
        source, signalName, lanes, settings.names, originGuessed || frontGuessed);
  }

  /**
   * The error for a source in which nothing stands out.
   *
   * @hidden
   */
  @Internal
  public static InputException noBands(String source) {
    return new InputException(
        source
            + ": no bands were found between origin and front. Check that it shows a developed"
            + " plate and that origin and front are right. For faint, tiny or touching bands, give"
            + " the lanes or lower the threshold.");
  }

  /**
   * Flags the bands of which their source knows more than a densitogram shows.
   *
   * @hidden
   */
  @Internal
  public void flag(Predicate<Band> which, Flag flag) {
    lanes.stream()
        .flatMap(lane -> lane.bands().stream())
        .filter(which)
        .forEach(band -> band.flags.add(flag));
  }

  /** {@return the name of the picture or file} */
  public String source() {
    return source;
  }

  /** {@return what the densitograms show, as the label of an axis} */
  public String signalName() {
    return signalName;
  }

  /**
   * {@return the lanes from left to right, or in the order of the traces, with those that have no
   * band}
   */
  public List<Lane> lanes() {
    return lanes;
  }

  /**
   * The names that were looked for.
   *
   * @hidden
   */
  @Internal
  public List<BandName> names() {
    return names;
  }

  /**
   * The bands of each substance, from the origin up.
   *
   * @hidden
   */
  @Internal
  public List<List<Band>> substances() {
    return new ArrayList<>(
        lanes.stream()
            .flatMap(lane -> lane.bands().stream())
            .collect(Collectors.groupingBy(Band::substance, TreeMap::new, Collectors.toList()))
            .values());
  }

  /**
   * The Rf, to two decimals, of each substance with at least 5 % of the largest one's area.
   *
   * @hidden
   */
  @Internal
  public List<Double> mainRf() {
    List<List<Band>> substances = substances();
    double largest = substances.stream().mapToDouble(Chromatogram::area).max().orElse(0);
    return substances.stream()
        .filter(bands -> area(bands) >= MAIN_SUBSTANCE * largest)
        .map(bands -> Numbers.decimals(meanRf(bands), 2).doubleValue())
        .collect(Collectors.toList());
  }

  /**
   * Where to look, for the end of an error about the bands' names.
   *
   * @hidden
   */
  @Internal
  public String whereBandsAre() {
    return " The main bands of "
        + source
        + " are at Rf "
        + Names.list(mainRf(), rf -> Numbers.fixed(rf, 2))
        + ".";
  }

  /**
   * The mean Rf of some bands.
   *
   * @hidden
   */
  @Internal
  public static double meanRf(List<Band> bands) {
    return bands.stream().collect(Collectors.averagingDouble(Band::rf));
  }

  private static double area(List<Band> bands) {
    return bands.stream().mapToDouble(Band::area).sum();
  }

  /** {@return whether the origin or the front was not given, so that every Rf is a guess} */
  public boolean rfGuessed() {
    return rfGuessed;
  }

  /**
   * Flags every band, and with them the rows of the lanes that have none.
   *
   * @hidden
   */
  @Internal
  public void flagAll(Flag flag) {
    flags.add(flag);
    flag(band -> true, flag);
  }

  /**
   * The flags of a lane or substance without a band.
   *
   * @hidden
   */
  @Internal
  public Set<Flag> flagsWithoutBand() {
    Set<Flag> all = EnumSet.of(Flag.NOT_FOUND);
    all.addAll(flags);
    return all;
  }
}
