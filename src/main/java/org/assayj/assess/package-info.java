/**
 * Takes runs and tables to the tests of package validation: which results count, and which go
 * together.
 */
@Internal
package org.assayj.assess;

import org.assayj.Internal;
