/** A curve as any reader finds it, and the words in which files state its axis and unit. */
@Internal
package org.assayj.io.scan;

import org.assayj.Internal;
