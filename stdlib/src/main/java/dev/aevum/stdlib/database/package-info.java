/** Built-ins that change and inspect the predicates of a program. */
@NullMarked
package dev.aevum.stdlib.database;

import org.jspecify.annotations.NullMarked;
