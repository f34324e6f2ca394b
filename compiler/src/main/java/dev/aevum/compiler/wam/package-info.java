/**
 * The extended WAM: its instructions, their printed form, and their generation from the core
 * language. Code is a graph of blocks over registers; a block's parameters are what a WAM
 * environment would save.
 */
@NullMarked
package dev.aevum.compiler.wam;

import org.jspecify.annotations.NullMarked;
