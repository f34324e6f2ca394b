/**
 * Finds mistakes in a loaded program. Each check is separate, and takes time linear in its size.
 */
@NullMarked
package dev.aevum.compiler.check;

import org.jspecify.annotations.NullMarked;
