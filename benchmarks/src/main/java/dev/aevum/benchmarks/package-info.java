/** JMH benchmarks of compiled programs. */
@NullMarked
package dev.aevum.benchmarks;

import org.jspecify.annotations.NullMarked;
