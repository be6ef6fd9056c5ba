/** The Swing parts that dialogs and windows share. */
@Internal
package org.assayj.plugin.widgets;

import org.assayj.Internal;
