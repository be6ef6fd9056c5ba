/** The record of each run of a command, and the log that holds them all. */
@Internal
package org.assayj.runs;

import org.assayj.Internal;
