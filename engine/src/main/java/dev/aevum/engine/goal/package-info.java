/** Goals as terms: control constructs, closures and catchers, and the way up to the interpreter. */
@NullMarked
package dev.aevum.engine.goal;

import org.jspecify.annotations.NullMarked;
