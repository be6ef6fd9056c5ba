/** A report of several runs, as one HTML page and as the tables of a workbook. */
@Internal
package org.assayj.report.page;

import org.assayj.Internal;
