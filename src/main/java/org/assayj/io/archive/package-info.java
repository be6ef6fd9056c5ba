/** The study file: a zip of runs, spectra, sheets, the journal and the raw files. */
@Internal
package org.assayj.io.archive;

import org.assayj.Internal;
