/** The journal of a study: who did what and when, in entries that are only added. */
@Internal
package org.assayj.runs.journal;

import org.assayj.Internal;
