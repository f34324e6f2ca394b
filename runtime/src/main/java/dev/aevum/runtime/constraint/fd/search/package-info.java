/** Search over finite domains: labeling, and the exact values of one variable. */
@NullMarked
package dev.aevum.runtime.constraint.fd.search;

import org.jspecify.annotations.NullMarked;
