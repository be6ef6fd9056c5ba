/** Finds a plate in its picture by its straight edges. */
@Internal
package org.assayj.plate.edges;

import org.assayj.Internal;
