package dev.aevum.runner.batch;

import dev.aevum.api.Query;
import dev.aevum.formats.text.Line;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One file, as each of two versions reads it: they may differ in their arguments and inputs. */
record PairedRows(InputRows before, InputRows after) implements InputRows {
  /** A row, which reads as the old version's and has the new version's with it. */
  record Pair(InputRow before, InputRow after) implements InputRow {
    @Override
    public Line line() {
      return before.line();
    }

    @Override
    public long size() {
      return before.size() + after.size();
    }

    @Override
    public boolean read(Query query, StringBuilder out) throws Rejection {
      return before.read(query, out);
    }
  }

  @Override
  public @Nullable InputRow next() {
    InputRow one = before.next();
    InputRow other = after.next();
    if (one == null && other == null) {
      return null;
    }
    if (one == null || other == null || !one.line().equals(other.line())) {
      throw new CommandFailure(
          ExitStatus.ERROR, "the two versions do not find the same rows in the population");
    }
    return new Pair(one, other);
  }

  @Override
  public boolean hasBuffered() {
    return before.hasBuffered();
  }

  @Override
  public List<String> names() {
    return before.names();
  }

  @Override
  public @Nullable Line header() {
    return before.header();
  }

  @Override
  public Charset charset() {
    return before.charset();
  }
}
