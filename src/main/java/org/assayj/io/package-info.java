/**
 * Reading and writing files. A library user needs {@link org.assayj.io.SpectraFiles}, {@link
 * org.assayj.io.SheetFiles}, {@link org.assayj.io.SpectraExport} and {@link
 * org.assayj.io.method.MethodFiles}.
 *
 * <p>Formats are told apart by content. A file ({@code content}) is either an instrument's own
 * ({@code instrument}), or is split into {@code cells}, which hold a {@code table} of curves or a
 * sample {@code sheet}. Either way a curve arrives as a {@code scan}, and is checked there.
 */
package org.assayj.io;
