/** Files that commands write, and the words for what goes wrong with files. */
@NullMarked
package dev.aevum.runner.file;

import org.jspecify.annotations.NullMarked;
