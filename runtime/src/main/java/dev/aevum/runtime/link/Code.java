package dev.aevum.runtime.link;

import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.EntryTable;
import org.jspecify.annotations.Nullable;

/**
 * The way into one generated class for callers that are not compiled against it: meta-calls, and
 * frames that the driver resumes.
 */
public abstract class Code extends EntryTable {
  protected Code() {}

  /** Runs the block that a frame captured. */
  public abstract @Nullable Frame resume(Machine m, Captured frame);
}
