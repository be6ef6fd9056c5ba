/** Finds a sample sheet among cells, in the words that analysts use. */
@Internal
package org.assayj.io.sheet;

import org.assayj.Internal;
