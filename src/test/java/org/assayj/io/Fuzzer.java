package org.assayj.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.assayj.InputException;
import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.io.content.BinaryFile;
import org.assayj.io.sheet.SheetReader;
import org.assayj.io.table.TableLayout;

/** Feeds damaged copies of files to the readers, and fails on anything but an InputException. */
final class Fuzzer {
  private static final byte[] MARKS = "\0\n\r\t \",;.-eE#=?09sZ%".getBytes();
  private static final int[] COUNTS = {
    0, 1, -1, -2, 999_999, 1 << 24, 1 << 28, Integer.MAX_VALUE, Integer.MIN_VALUE
  };

  private Fuzzer() {}

  /** Takes a seed, the number of copies of each file, and the files. */
  public static void main(String[] arguments) throws IOException {
    for (String file : Arrays.copyOfRange(arguments, 2, arguments.length)) {
      byte[] whole = Files.readAllBytes(Path.of(file));
      Random random = new Random(Long.parseLong(arguments[0]));
      for (int copy = 0; copy < Integer.parseInt(arguments[1]); copy++) {
        byte[] content = damage(whole, random);
        try {
          attempt(() -> FileSpectra.of(new BinaryFile("f", content), new Warnings()));
          if (content.length < 20_000) {
            TableLayout layout =
                new TableLayout(
                    Map.of(
                        "header",
                        "" + (1 + copy % 4),
                        "axis",
                        copy % 3 == 0 ? "header" : "" + copy % 3));
            attempt(
                () ->
                    new FileSpectra("f", layout, new Warnings())
                        .take(new BinaryFile("f", content)));
            attempt(
                () ->
                    SheetReader.read(
                        CellGrid.read(new BinaryFile("f", content)).get(0), new Warnings()));
            attempt(
                () ->
                    TraceFiles.traces(CellGrid.read(new BinaryFile("f", content)), new Warnings()));
          }
        } catch (RuntimeException | Error e) {
          throw new AssertionError(file + ", copy " + copy, e);
        }
      }
    }
  }

  private static void attempt(Runnable reading) {
    try {
      reading.run();
    } catch (InputException refusal) {
      if (!refusal.getMessage().matches("(?s)f[ ,:].*")) {
        throw new AssertionError("The message does not name the file", refusal);
      }
    }
  }

  private static byte[] damage(byte[] whole, Random random) {
    byte[] copy =
        Arrays.copyOf(
            whole, random.nextInt(5) == 0 ? 1 + random.nextInt(whole.length) : whole.length);
    for (int changes = 1 + random.nextInt(6); changes > 0; changes--) {
      // Counts and offsets lie mostly near the start.
      int at = random.nextInt(Math.min(copy.length, 16 << 2 * random.nextInt(8)));
      int kind = random.nextInt(4);
      if (kind == 0 && (at | 3) < copy.length) {
        byte[] count = BinaryFiles.buffer(4).putInt(COUNTS[random.nextInt(COUNTS.length)]).array();
        System.arraycopy(count, 0, copy, at & ~3, 4);
      } else if (kind == 1) {
        int from = random.nextInt(copy.length);
        System.arraycopy(
            copy, from, copy, at, Math.min(random.nextInt(64), copy.length - Math.max(at, from)));
      } else {
        copy[at] = kind == 2 ? MARKS[random.nextInt(MARKS.length)] : (byte) random.nextInt();
      }
    }
    return copy;
  }
}
