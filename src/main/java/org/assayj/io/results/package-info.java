/**
 * Reads the tables that the Validate commands take: results, and plain values in several layouts.
 */
@Internal
package org.assayj.io.results;

import org.assayj.Internal;
