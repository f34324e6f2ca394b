/** Built-ins about modules. */
@NullMarked
package dev.aevum.stdlib.modules;

import org.jspecify.annotations.NullMarked;
