/**
 * A reader for each instrument's own format, and JCAMP-DX. {@link
 * org.assayj.io.instrument.InstrumentFormats} lists them all.
 */
@Internal
package org.assayj.io.instrument;

import org.assayj.Internal;
