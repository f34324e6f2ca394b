/**
 * What the numbers in a traced program stand for. The compiler writes it, and all queries share it.
 */
@NullMarked
package dev.aevum.engine.sourcemap;

import org.jspecify.annotations.NullMarked;
