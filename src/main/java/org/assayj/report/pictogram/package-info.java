/** The tables and pictograms of the greenness metrics. */
@Internal
package org.assayj.report.pictogram;

import org.assayj.Internal;
