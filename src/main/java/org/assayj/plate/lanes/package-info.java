/** Finds the spots and pencil lines on a layer, and groups the spots into lanes. */
@Internal
package org.assayj.plate.lanes;

import org.assayj.Internal;
