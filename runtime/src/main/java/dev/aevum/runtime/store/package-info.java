/** The objects of classes, over valid time and knowledge time. Start at {@link StoreSession}. */
@NullMarked
package dev.aevum.runtime.store;

import org.jspecify.annotations.NullMarked;
