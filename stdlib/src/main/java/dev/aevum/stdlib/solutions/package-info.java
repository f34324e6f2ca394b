/** What the all-solutions predicates of {@code solutions.pl} gather their answers in. */
@NullMarked
package dev.aevum.stdlib.solutions;

import org.jspecify.annotations.NullMarked;
