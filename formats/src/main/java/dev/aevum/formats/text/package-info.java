/** Text of any length, read line by line in bounded memory. */
@NullMarked
package dev.aevum.formats.text;

import org.jspecify.annotations.NullMarked;
