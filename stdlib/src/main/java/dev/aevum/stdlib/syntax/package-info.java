/** Built-ins that change how text is read, convert between text and terms, and run grammars. */
@NullMarked
package dev.aevum.stdlib.syntax;

import org.jspecify.annotations.NullMarked;
