/**
 * Sessions, the goals that are asked in them, and their answers. Start at {@link EngineSession}.
 */
@NullMarked
package dev.aevum.engine.toplevel;

import org.jspecify.annotations.NullMarked;
