/** What a command sees of the process around it: streams, environment, folder and exit status. */
@NullMarked
package dev.ramjet.internal.cli.shell;

import org.jspecify.annotations.NullMarked;
