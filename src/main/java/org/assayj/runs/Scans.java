package org.assayj.runs;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.assayj.InputFile;
import org.assayj.Lists;
import org.assayj.Names;
import org.assayj.spectrum.Spectrum;

/** What validation and reports need to know of the spectra behind results, once those are gone. */
public final class Scans {
  public static final Scans UNKNOWN = new Scans(Collections.emptyMap(), Collections.emptyList());

  /** Of each spectrum's values, by the key of its name. They show a scan that is counted twice. */
  public final Map<String, String> checksums;

  public final List<String> instruments;

  public Scans(Map<String, String> checksums, List<String> instruments) {
    this.checksums = Collections.unmodifiableMap(checksums);
    this.instruments = Lists.copy(instruments);
  }

  static Scans of(List<Spectrum> spectra) {
    Map<String, String> checksums = new LinkedHashMap<>();
    for (Spectrum spectrum : spectra) {
      ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * spectrum.axis().size());
      bytes.asDoubleBuffer().put(spectrum.values());
      checksums.putIfAbsent(Names.key(spectrum.name()), InputFile.checksum(bytes.array()));
    }
    return new Scans(
        checksums,
        Lists.filter(
            Lists.distinct(spectra, one -> one.detail(Spectrum.INSTRUMENT)),
            name -> !name.isEmpty()));
  }
}
