/** The values of the Java API as JSON, in the shapes that {@code --format json} prints. */
@NullMarked
package dev.aevum.formats.json;

import org.jspecify.annotations.NullMarked;
