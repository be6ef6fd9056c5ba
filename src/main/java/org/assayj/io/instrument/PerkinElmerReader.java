package org.assayj.io.instrument;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assayj.io.content.BinaryFile;
import org.assayj.io.scan.Account;
import org.assayj.io.scan.Scan;
import org.assayj.io.scan.ScanWords;

/** PerkinElmer .sp: blocks within blocks, each with an id and a length. */
final class PerkinElmerReader {
  private static final int FIRST_BLOCK = 44;

  /** This and the rest are the ids of blocks. */
  private static final int DATA_SET = 120;

  private static final int X_RANGE = 35698;
  private static final int STEP = 35700;
  private static final int POINTS = 35701;
  private static final int X_UNIT = 35703;
  private static final int Y_UNIT = 35704;
  private static final int VALUES = 35708;
  private static final int HISTORY = 35711;
  private static final int MODEL = 35837;

  private final BinaryFile file;

  /** Where the content of each block starts, after its type tag. */
  private final Map<Integer, Long> blocks = new HashMap<>();

  private PerkinElmerReader(BinaryFile file) {
    this.file = file;
  }

  static boolean recognises(BinaryFile file) {
    return file.has(0, "PEPE") && !file.isText();
  }

  static List<Scan> read(BinaryFile file, Account account) {
    List<Scan> scans = new ArrayList<>();
    long at = FIRST_BLOCK;
    for (; at + 6 <= file.length(); at += 6 + file.u32(at + 2)) {
      long end = at + 6 + file.u32(at + 2);
      if (file.u16(at) == DATA_SET) {
        PerkinElmerReader reader = new PerkinElmerReader(file);
        reader.index(file.require(at + 6, end - at - 6), end, account);
        scans.add(reader.scan());
      } else if (end > file.length()) {
        break;
      }
    }
    if (scans.isEmpty()) {
      throw file.damaged("it lacks its data set");
    }
    account.leaveOutBytes(file, at, file.length());
    return scans;
  }

  private void index(long from, long to, Account account) {
    for (long at = from; at + 6 <= to; at += 6 + file.u32(at + 2)) {
      file.require(at + 6, file.u32(at + 2));
      if (blocks.putIfAbsent(file.u16(at), at + 8) != null && file.u16(at) == VALUES) {
        account.leaveOut("the block of values at byte " + at, "since its data set has one already");
      }
    }
  }

  private Scan scan() {
    long points = file.u32(block(POINTS));
    if (file.u32(block(VALUES)) != 8 * points) {
      throw file.damaged("its number of points does not fit its data");
    }
    double[] y = file.f64s(block(VALUES) + 4, (double) points);
    Scan scan = Scan.stepped(file.f64(block(X_RANGE)), file.f64(block(STEP)), y);
    if (!(Math.abs(scan.x[y.length - 1] - file.f64(block(X_RANGE) + 8))
        <= Math.abs(file.f64(block(STEP))))) {
      throw file.damaged("its number of points does not fit its range");
    }
    scan.otherAxis = ScanWords.statedAxis(text(block(X_UNIT)));
    scan.unit = ScanWords.statedUnit(text(block(Y_UNIT)));
    byte[] model = {(byte) MODEL, (byte) (MODEL >> 8)};
    int at = blocks.containsKey(HISTORY) ? file.find(model, (int) block(HISTORY)) : -1;
    boolean named = at >= 0 && file.has(at + 6L, "#u");
    scan.instrument = ("PerkinElmer " + (named ? text(at + 8L) : "")).trim();
    return scan;
  }

  private long block(int id) {
    Long at = blocks.get(id);
    if (at == null) {
      throw file.damaged("it lacks block " + id);
    }
    return at;
  }

  private String text(long at) {
    return file.text(at + 2, file.u16(at));
  }
}
