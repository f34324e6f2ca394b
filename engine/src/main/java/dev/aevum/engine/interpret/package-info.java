/** Runs goals that exist only at run time: meta-calls and the bodies of asserted clauses. */
@NullMarked
package dev.aevum.engine.interpret;

import org.jspecify.annotations.NullMarked;
