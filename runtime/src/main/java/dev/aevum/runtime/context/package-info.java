/** Units, and the contexts that stack them. */
@NullMarked
package dev.aevum.runtime.context;

import org.jspecify.annotations.NullMarked;
