/**
 * From the picture of a plate to its lanes and their densitograms. Start at {@link
 * org.assayj.plate.PlateAnalysis}.
 *
 * <p>The thresholds that find the plate, its lanes and its bands, here and in the subpackages, were
 * set by trial unless a comment names their source. The trials were on the 31 real pictures that
 * the manual describes, and on simulated plates. Each comment says what its number decides.
 */
package org.assayj.plate;
