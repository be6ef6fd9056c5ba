package org.assayj.io.content;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.apache.poi.poifs.filesystem.DirectoryEntry;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.DocumentEntry;
import org.apache.poi.poifs.filesystem.DocumentInputStream;
import org.apache.poi.poifs.filesystem.Entry;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.assayj.InputException;

/** A storage in an OLE2 compound file, which is a small file system of streams. */
public final class CompoundFile {
  private final BinaryFile file;
  private final DirectoryNode storage;

  private CompoundFile(BinaryFile file, DirectoryNode storage) {
    this.file = file;
    this.storage = storage;
  }

  /** Hands the root storage to a reader. */
  public static <T> T read(BinaryFile file, Function<CompoundFile, T> reader) {
    byte[] content = file.bytes();
    // The library allocates as much as the header says that the sector table can address.
    int shift = file.u16(0x1E);
    if ((shift != 9 && shift != 12) || file.u32(0x2C) > 8 + (content.length >> (2 * shift - 3))) {
      throw file.damaged("its header promises more data than it holds");
    }
    try (POIFSFileSystem system = new POIFSFileSystem(new ByteArrayInputStream(content))) {
      if (content.length % (1 << shift) != 0 && !system.getRoot().hasEntry("Workbook")) {
        throw file.damaged("it ends in the middle of a sector");
      }
      return reader.apply(new CompoundFile(file, system.getRoot()));
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw InputFiles.damaged(file.source, "its parts cannot be read").because(e);
    }
  }

  public String source() {
    return file.source;
  }

  public DirectoryNode node() {
    return storage;
  }

  /** Whether there is a stream or storage at a path with slashes. */
  public boolean has(String path) {
    try {
      entry(path);
      return true;
    } catch (FileNotFoundException e) {
      return false;
    }
  }

  private Entry entry(String path) throws FileNotFoundException {
    Entry entry = storage;
    for (String name : path.split("/", -1)) {
      // For a missing part of a workbook, the library throws an error of its own.
      if (!(entry instanceof DirectoryEntry) || !((DirectoryEntry) entry).hasEntry(name)) {
        throw new FileNotFoundException(path);
      }
      entry = ((DirectoryEntry) entry).getEntry(name);
    }
    return entry;
  }

  /** The storages within this one whose names start alike, in natural order. */
  public List<CompoundFile> storages(String prefix) {
    List<CompoundFile> found = new ArrayList<>();
    for (Entry entry : storage) {
      if (entry instanceof DirectoryNode && entry.getName().startsWith(prefix)) {
        found.add(new CompoundFile(file, (DirectoryNode) entry));
      }
    }
    found.sort(Comparator.comparing(child -> NaturalOrder.key(child.storage.getName())));
    return found;
  }

  /** The stream at a path with slashes. */
  public BinaryFile stream(String path) {
    try {
      Entry entry = entry(path);
      int size = ((DocumentEntry) entry).getSize();
      file.require(0, size);
      byte[] content = new byte[size];
      try (DocumentInputStream in = new DocumentInputStream((DocumentEntry) entry)) {
        in.readFully(content);
      }
      return new BinaryFile(file.source, content);
    } catch (IOException e) {
      throw InputFiles.damaged(file.source, "it lacks the part " + path).because(e);
    }
  }
}
