/**
 * Finds spectra and densitogram traces among cells. {@code TableSpectra} tries three forms in turn:
 * {@code WellGrids}, the rows of {@code RowTable}, and the columns of {@code TableFinder}, which
 * {@code EarnedAxis} tells from other tables. {@code ColumnHeaders}, {@code RowNames} and {@code
 * StatedUnit} give names and units. {@code CellMarks} keeps what each cell was taken for, and
 * {@code TableLayout} is the analyst's correction.
 */
@Internal
package org.assayj.io.table;

import org.assayj.Internal;
