/** The commands and the window that save, open, show and verify a study. */
@Internal
package org.assayj.plugin.studies;

import org.assayj.Internal;
