/** Writes files whole or not at all, and writes and reads output folders. */
@Internal
package org.assayj.io.output;

import org.assayj.Internal;
