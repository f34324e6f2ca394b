/** The Gregorian calendar, and the literals that spell dates and times of day. */
@NullMarked
package dev.aevum.runtime.calendar;

import org.jspecify.annotations.NullMarked;
