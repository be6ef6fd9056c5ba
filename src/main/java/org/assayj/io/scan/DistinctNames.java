package org.assayj.io.scan;

import java.util.List;
import org.assayj.Lists;
import org.assayj.Names;

/** Tells scans of one name apart by what else their file says of them. */
public final class DistinctNames {
  private DistinctNames() {}

  /** Adds to equal names the qualifiers in which they differ, and no more than it takes. */
  public static void give(List<Scan> scans) {
    if (scans.stream().anyMatch(scan -> !scan.qualifiers.isEmpty())) {
      Lists.groups(Lists.filter(scans, scan -> !scan.name.isEmpty()), scan -> Names.key(scan.name))
          .forEach(alike -> part(alike, 0));
    }
  }

  private static void part(List<Scan> alike, int level) {
    if (alike.size() < 2 || alike.stream().allMatch(scan -> scan.qualifiers.size() <= level)) {
      return;
    }
    List<List<Scan>> groups = Lists.groups(alike, scan -> Names.key(qualifier(scan, level)));
    if (groups.size() > 1) {
      alike.forEach(scan -> scan.name = (scan.name + " " + qualifier(scan, level)).trim());
    }
    groups.forEach(group -> part(group, level + 1));
  }

  private static String qualifier(Scan scan, int level) {
    return level < scan.qualifiers.size() ? scan.qualifiers.get(level) : "";
  }
}
