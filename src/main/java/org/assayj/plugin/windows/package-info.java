/** The window that shows the record of a run. */
@Internal
package org.assayj.plugin.windows;

import org.assayj.Internal;
