/**
 * What every command is built on: its run, its inputs and files, and the session that holds them.
 */
@Internal
package org.assayj.plugin.command;

import org.assayj.Internal;
