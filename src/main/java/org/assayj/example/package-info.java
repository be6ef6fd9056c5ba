/** Simulated data, for examples and tests. */
@Internal
package org.assayj.example;

import org.assayj.Internal;
