/** The ways into assayj.jar: the command line, a macro without a display, and ImageJ on screen. */
@Internal
package org.assayj.plugin.shell;

import org.assayj.Internal;
