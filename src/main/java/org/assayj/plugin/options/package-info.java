/** Options as macros, dialogs and the shell give them, and the list of commands. */
@Internal
package org.assayj.plugin.options;

import org.assayj.Internal;
