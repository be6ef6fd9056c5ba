package org.assayj;

/** Hears how far a long job has come, perhaps from several threads. */
@FunctionalInterface
public interface Progress {

  /** Hears nothing, and never stops a job. */
  Progress NONE = fraction -> {};

  /**
   * Hears that a part of the job is done.
   *
   * @param fraction the part, from 0 to 1
   * @throws java.util.concurrent.CancellationException to stop the job
   */
  void reached(double fraction);
}
