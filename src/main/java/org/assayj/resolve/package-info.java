/**
 * Calibrates a resolution method on a study, and gives the concentrations. Start with {@link
 * org.assayj.resolve.Assay}.
 */
package org.assayj.resolve;
