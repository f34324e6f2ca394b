/** What the goals on classes mean, for the compiler's checks and for the built-ins alike. */
@NullMarked
package dev.aevum.runtime.classes;

import org.jspecify.annotations.NullMarked;
