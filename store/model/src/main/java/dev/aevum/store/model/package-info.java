/** The objects of classes, over valid time and knowledge time. Start at {@link StoreSession}. */
@NullMarked
package dev.aevum.store.model;

import org.jspecify.annotations.NullMarked;
