/** The HTTP service under load, against the same server returning a constant. */
@NullMarked
package dev.aevum.benchmarks.serve;

import org.jspecify.annotations.NullMarked;
