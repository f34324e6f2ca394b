/** The top level: goals and commands from a person at a terminal, or from a pipe. */
@NullMarked
package dev.aevum.cli.repl;

import org.jspecify.annotations.NullMarked;
