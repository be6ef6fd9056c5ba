/**
 * The greenness, blueness and whiteness of an analytical procedure. A procedure is a set of
 * answers; each metric interviews it for those that it needs.
 */
@Internal
package org.assayj.greenness;

import org.assayj.Internal;
