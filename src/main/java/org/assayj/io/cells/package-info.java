/**
 * Turns delimited text and Excel workbooks into a {@link org.assayj.io.cells.CellGrid}: finds the
 * separator and the decimal mark, but not what the cells mean.
 */
@Internal
package org.assayj.io.cells;

import org.assayj.Internal;
