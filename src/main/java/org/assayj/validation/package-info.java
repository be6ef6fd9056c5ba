/** ICH Q2(R2) figures, pharmacopoeial tests and comparisons, for UV and plate results alike. */
@Internal
package org.assayj.validation;

import org.assayj.Internal;
