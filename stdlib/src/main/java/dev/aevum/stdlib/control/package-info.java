/** Meta-calls, exceptions, and the built-ins that read the context. */
@NullMarked
package dev.aevum.stdlib.control;

import org.jspecify.annotations.NullMarked;
