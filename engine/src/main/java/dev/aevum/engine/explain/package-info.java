/** Records what a traced program does, and turns that into proofs and nearest misses. */
@NullMarked
package dev.aevum.engine.explain;

import org.jspecify.annotations.NullMarked;
