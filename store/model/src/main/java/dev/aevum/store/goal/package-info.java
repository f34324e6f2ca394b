/** What the goals on classes mean, for the compiler's checks and for the built-ins alike. */
@NullMarked
package dev.aevum.store.goal;

import org.jspecify.annotations.NullMarked;
