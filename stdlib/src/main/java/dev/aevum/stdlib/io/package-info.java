/** Built-ins for streams, and for reading and writing characters, bytes and terms. */
@NullMarked
package dev.aevum.stdlib.io;

import org.jspecify.annotations.NullMarked;
