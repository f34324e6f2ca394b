/** Built-ins on the text of atoms. Lengths and positions count code points. */
@NullMarked
package dev.aevum.stdlib.atoms;

import org.jspecify.annotations.NullMarked;
