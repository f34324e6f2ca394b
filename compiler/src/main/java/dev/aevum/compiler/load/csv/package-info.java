/**
 * Reads tables as people save them into typed rows. It knows nothing of the rest of the compiler.
 */
@NullMarked
package dev.aevum.compiler.load.csv;

import org.jspecify.annotations.NullMarked;
