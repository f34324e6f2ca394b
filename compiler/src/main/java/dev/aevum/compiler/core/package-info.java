/**
 * The core language that everything is lowered to: plain Prolog in which every call is resolved,
 * and the context, the time and cut levels are ordinary variables.
 */
@NullMarked
package dev.aevum.compiler.core;

import org.jspecify.annotations.NullMarked;
