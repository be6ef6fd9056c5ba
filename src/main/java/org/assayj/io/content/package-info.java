/**
 * The content of a file as bytes, as text or as a compound file, within the limits on size. Nothing
 * here knows of spectra's formats.
 */
@Internal
package org.assayj.io.content;

import org.assayj.Internal;
