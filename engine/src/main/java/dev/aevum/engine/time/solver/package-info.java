/** Times that are not known yet, as constraints on each timeline. */
@NullMarked
package dev.aevum.engine.time.solver;

import org.jspecify.annotations.NullMarked;
