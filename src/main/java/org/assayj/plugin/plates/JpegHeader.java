package org.assayj.plugin.plates;

import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegment;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegmentUtil;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import com.twelvemonkeys.io.FileUtil;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.stream.ImageInputStream;

/** What a JPEG file tells besides its pixels. */
final class JpegHeader {
  // Places in the data of a segment, which begin behind its name if it has one.
  private static final int CHANNELS_IN_FRAME = 5;
  private static final int TRANSFORM_IN_ADOBE = 5;
  private static final int TAGS_IN_EXIF = 1;
  private static final int PROFILE_IN_CHUNK = 2;

  /** Adobe's code for inks that are stored as brightness, two colour differences and black. */
  private static final int YCCK = 2;

  private final List<JPEGSegment> segments;

  /** Leaves the stream where the pixels begin. */
  JpegHeader(ImageInputStream in) throws IOException {
    segments = JPEGSegmentUtil.readSegments(in, JPEGSegmentUtil.ALL_SEGMENTS);
  }

  /** If not, the decoder would fill the rest with grey, and lose the bands there without a word. */
  static boolean reachesEnd(ImageInputStream in) throws IOException {
    byte[] buffer = new byte[1 << 16];
    byte before = 0;
    for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
      for (int i = 0; i < count; before = buffer[i++]) {
        if (buffer[i] == (byte) JPEG.EOI && before == (byte) 0xff) {
          return true;
        }
      }
    }
    return false;
  }

  Orientation orientation() throws IOException {
    for (byte[] exif : data(JPEG.APP1, "Exif")) {
      try (ImageInputStream tags =
          new ByteArrayImageInputStream(exif, TAGS_IN_EXIF, exif.length - TAGS_IN_EXIF)) {
        return Orientation.of(new TIFFReader().read(tags));
      } catch (IOException | RuntimeException spoilt) {
        // Editors often spoil a camera's notes. Viewers then show the picture as it is stored.
        break;
      }
    }
    return Orientation.TOP_LEFT;
  }

  boolean holdsInks() throws IOException {
    for (int frame : new int[] {JPEG.SOF0, JPEG.SOF1, JPEG.SOF2}) {
      if (has(data(frame, ""), CHANNELS_IN_FRAME, Inks.COUNT)) {
        return true;
      }
    }
    return false;
  }

  boolean isYcck() throws IOException {
    return has(data(JPEG.APP14, "Adobe"), TRANSFORM_IN_ADOBE, YCCK);
  }

  /** The colour profile; empty if there is none. */
  byte[] profile() throws IOException {
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    for (byte[] chunk : data(JPEG.APP2, "ICC_PROFILE")) {
      whole.write(chunk, PROFILE_IN_CHUNK, chunk.length - PROFILE_IN_CHUNK);
    }
    return whole.toByteArray();
  }

  private static boolean has(List<byte[]> data, int place, int value) {
    return data.stream().anyMatch(bytes -> place < bytes.length && bytes[place] == value);
  }

  private List<byte[]> data(int marker, String name) throws IOException {
    List<byte[]> data = new ArrayList<>();
    for (JPEGSegment segment : segments) {
      if (segment.marker() == marker && (name.isEmpty() || name.equals(segment.identifier()))) {
        data.add(FileUtil.read(segment.data()));
      }
    }
    return data;
  }
}
