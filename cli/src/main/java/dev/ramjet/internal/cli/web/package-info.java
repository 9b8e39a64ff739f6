/** The pages of --interactive, and the local server behind them. */
@NullMarked
package dev.ramjet.internal.cli.web;

import org.jspecify.annotations.NullMarked;
