package dev.aevum.runner.batch;

import dev.aevum.formats.text.Line;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of an input. One thread takes them, and leaves the costly part to their callers. */
interface InputRows {
  /** The next row, good or bad; or null at the end. */
  @Nullable InputRow next();

  /** Whether more of the input has already arrived. */
  boolean hasBuffered();

  /** The columns that are passed through to a table. */
  List<String> names();

  /** What must stand above rows of this input for them to be read again. */
  @Nullable Line header();

  Charset charset();
}
