/** What the command line adds to a pipeline's scope: console, process, files, scripts, the config and Java classes. */
@NullMarked
package dev.ramjet.internal.cli.host;

import org.jspecify.annotations.NullMarked;
