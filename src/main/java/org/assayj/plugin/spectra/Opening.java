package org.assayj.plugin.spectra;

import java.util.Arrays;
import java.util.List;
import org.assayj.Lists;

/** Who is opening a file. Fiji does not tell an opener, so it is read from the calls under way. */
enum Opening {
  /** ImageJ reads the pictures of a folder, among which spectra have no place. */
  SEQUENCE,
  /** A script wants an image back, and no window. */
  IMAGE,
  /** The user has dropped the file, or chosen it in a menu. */
  BY_HAND,
  MACRO_OR_SCRIPT;

  static Opening now() {
    return of(
        Lists.map(
            Arrays.asList(new Throwable().getStackTrace()),
            call -> call.getClassName() + "." + call.getMethodName()));
  }

  /** Each call is a class's name, a dot and a method's. */
  static Opening of(List<String> calls) {
    if (any(calls, "ij.plugin.FolderOpener.", "ij.VirtualStack.", "ij.plugin.ListVirtualStack.")) {
      return SEQUENCE;
    }
    if (any(calls, "ij.IJ.openImage")) {
      return IMAGE;
    }
    boolean fromMenu =
        calls.contains("ij.Executer.run")
            && any(calls, "net.imagej.legacy.DefaultLegacyHooks.interceptRunPlugIn")
            && !calls.contains("ij.IJ.run");
    return fromMenu || any(calls, "ij.plugin.DragAndDrop.", "ij.RecentOpener.")
        ? BY_HAND
        : MACRO_OR_SCRIPT;
  }

  private static boolean any(List<String> calls, String... starts) {
    return calls.stream().anyMatch(call -> Arrays.stream(starts).anyMatch(call::startsWith));
  }
}
