/** What a command reads, writes and exits with. */
@NullMarked
package dev.aevum.runner.terminal;

import org.jspecify.annotations.NullMarked;
