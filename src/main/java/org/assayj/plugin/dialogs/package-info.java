/** A command's dialog, built from its options. */
@Internal
package org.assayj.plugin.dialogs;

import org.assayj.Internal;
