/**
 * The machine that compiled code runs on: bindings, choice points, captured frames and their
 * driver.
 */
@NullMarked
package dev.aevum.runtime.machine;

import org.jspecify.annotations.NullMarked;
