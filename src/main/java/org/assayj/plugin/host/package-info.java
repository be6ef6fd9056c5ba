/**
 * What AssayJ takes from ImageJ and gives to it: tables, plots, images, datasets and the Recorder.
 */
@Internal
package org.assayj.plugin.host;

import org.assayj.Internal;
