/** Built-ins that inspect, build and compare terms. */
@NullMarked
package dev.aevum.stdlib.terms;

import org.jspecify.annotations.NullMarked;
