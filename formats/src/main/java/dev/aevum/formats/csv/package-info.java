/** Reads tables as people save them into typed rows. */
@NullMarked
package dev.aevum.formats.csv;

import org.jspecify.annotations.NullMarked;
