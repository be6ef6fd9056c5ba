/** The tables of a paper: several methods side by side, with a column for each method and drug. */
@Internal
package org.assayj.paper;

import org.assayj.Internal;
