/** Adds the reports that explanations and the coverage of tests are made from. */
@NullMarked
package dev.aevum.compiler.lower.trace;

import org.jspecify.annotations.NullMarked;
