/** The manual inside the plugin, and the help that is made from the commands. */
@Internal
package org.assayj.plugin.manual;

import org.assayj.Internal;
