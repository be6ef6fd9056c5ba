/** The entry points: the bridge behind every menu entry, and the main class of assayj.jar. */
package org.assayj.plugin;
