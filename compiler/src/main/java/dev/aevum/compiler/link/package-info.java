/** What the compiler knows of the code that a program links against. */
@NullMarked
package dev.aevum.compiler.link;

import org.jspecify.annotations.NullMarked;
