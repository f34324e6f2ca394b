/** What lowered inputs and values call, and calendars and amounts over time. */
@NullMarked
package dev.aevum.stdlib.quantity;

import org.jspecify.annotations.NullMarked;
