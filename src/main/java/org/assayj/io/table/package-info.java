/**
 * Finds spectra and densitogram traces among cells. {@code TableFinder} finds the blocks of
 * numbers, {@code CurveColumns} and {@code SampleRows} part a block into curves, and {@code
 * ColumnHeaders} and {@code ScanSettings} tell their names and units.
 */
@Internal
package org.assayj.io.table;

import org.assayj.Internal;
