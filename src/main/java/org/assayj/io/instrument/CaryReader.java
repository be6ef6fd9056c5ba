package org.assayj.io.instrument;

import java.util.ArrayList;
import java.util.List;
import org.assayj.io.content.BinaryFile;
import org.assayj.io.content.InputFiles;
import org.assayj.io.scan.Account;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;

/** Cary WinUV .DSW and .BSW: a chain of stores, of which some are spectra. */
final class CaryReader {
  private static final int FIRST_STORE = 0x3E;
  private static final int POINTS_OFFSET = 1028;
  private static final int CHECKSUM = 4;

  private CaryReader() {}

  static boolean recognises(BinaryFile file) {
    return file.has(0, "\u0011Varian UV-VIS");
  }

  static List<Scan> read(BinaryFile file, Account account) {
    List<Scan> scans = new ArrayList<>();
    long at = file.require(FIRST_STORE, CHECKSUM);
    while (at < file.length() - CHECKSUM) {
      long nameLength = file.u32(at);
      long body = at + 8 + nameLength;
      long end = at + file.u32(body - 4);
      file.require(body, end - body);
      file.require(end, CHECKSUM);
      String store = file.text(at + 4, nameLength);
      if (store.equals("TContinuumStore")) {
        scans.add(spectrum(file, body, end));
      } else if (store.equals("TBaselineStore")) {
        account.leaveOut("the stored baseline", "as no sample's spectrum");
      } else if (!store.matches("T(Graph|Report|Database|BaselineInfo)Store")) {
        account.leaveOut("the part " + InputFiles.quote(store), "as of a kind that is not known");
      }
      at = end;
    }
    return scans;
  }

  private static Scan spectrum(BinaryFile file, long body, long end) {
    long points = file.u32(body + 24);
    long pairs = body + POINTS_OFFSET;
    if (pairs + 8 * points > end) {
      throw file.damaged("a spectrum states more points than it holds");
    }
    Scan scan =
        new Scan(
            file.array(pairs, (double) points, 8, file::f32),
            file.array(pairs + 4, (double) points, 8, file::f32));
    long texts = pairs + 8 * points;
    for (long at = texts; at + 4 <= end && at + 4 + file.u32(at) <= end; at += 4 + file.u32(at)) {
      String text = file.text(at + 4, file.u32(at));
      String value = text.substring(Math.max(0, text.indexOf("  "))).trim();
      if (at == texts) {
        scan.name = text;
      } else if (text.startsWith("Instrument  ") && scan.instrument.isEmpty()) {
        scan.instrument = value;
      } else if (text.startsWith("Y Mode  ") || text.startsWith("Ordinate mode  ")) {
        scan.unit = ScanWords.statedUnit(value);
      } else if (text.startsWith("X Mode  ")) {
        scan.otherAxis = ScanWords.statedAxis(value);
      }
    }
    return scan;
  }
}
