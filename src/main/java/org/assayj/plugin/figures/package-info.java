/** Export Figure: the plots of runs, set for print. */
package org.assayj.plugin.figures;
