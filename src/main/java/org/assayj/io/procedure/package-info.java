/** The file that describes procedures for the greenness metrics. */
@Internal
package org.assayj.io.procedure;

import org.assayj.Internal;
