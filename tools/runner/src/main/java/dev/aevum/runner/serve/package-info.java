/** The serve command, which starts and stops the server. */
@NullMarked
package dev.aevum.runner.serve;

import org.jspecify.annotations.NullMarked;
