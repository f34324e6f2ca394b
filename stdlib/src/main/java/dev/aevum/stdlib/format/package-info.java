/** Formatted output, and output that is gathered as text. */
@NullMarked
package dev.aevum.stdlib.format;

import org.jspecify.annotations.NullMarked;
