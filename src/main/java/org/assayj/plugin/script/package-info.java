/**
 * The way in for scripts and --run: it takes what a script holds, as strictly as a macro's text.
 */
@Internal
package org.assayj.plugin.script;

import org.assayj.Internal;
