/** Joins the periods of answers into maximal ones. */
@NullMarked
package dev.aevum.engine.time.join;

import org.jspecify.annotations.NullMarked;
