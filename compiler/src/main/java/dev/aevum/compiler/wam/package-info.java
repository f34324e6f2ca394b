/** The extended WAM: its instructions, and their printed form. */
@NullMarked
package dev.aevum.compiler.wam;

import org.jspecify.annotations.NullMarked;
