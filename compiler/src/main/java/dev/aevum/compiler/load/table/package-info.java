/** The {@code facts} directive, which compiles a table into the program. */
@NullMarked
package dev.aevum.compiler.load.table;

import org.jspecify.annotations.NullMarked;
