/**
 * Finds spectra and densitogram traces among cells. {@code TableSpectra} tries three forms in turn:
 * {@code WellGrids}, the rows of {@code RowTable}, and the columns of {@code TableFinder}, which
 * {@code AxisEvidence} tells from other tables. {@code ColumnHeaders}, {@code RowNames} and {@code
 * StatedUnit} give names and units. {@code CellMarks} keeps what each cell was taken for, and
 * {@code TableLayout} is the analyst's correction.
 *
 * <p>The thresholds here are rules of thumb. The tests check them on real instrument files and on
 * generated layouts.
 */
@Internal
package org.assayj.io.table;

import org.assayj.Internal;
