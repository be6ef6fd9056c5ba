/** Planes of a picture and the filters on their rows and columns. */
@Internal
package org.assayj.plate.grid;

import org.assayj.Internal;
