/** What the bodies of a program call and pass on, gathered once for all the checks. */
@NullMarked
package dev.aevum.compiler.check.use;

import org.jspecify.annotations.NullMarked;
