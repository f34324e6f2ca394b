/** The program as far as it is read: its predicates, modules, classes and declarations. */
@NullMarked
package dev.aevum.compiler.load.program;

import org.jspecify.annotations.NullMarked;
