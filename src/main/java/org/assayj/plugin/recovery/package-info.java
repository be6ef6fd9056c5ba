/** Keeps unsaved work from being lost when ImageJ quits or crashes. */
@Internal
package org.assayj.plugin.recovery;

import org.assayj.Internal;
