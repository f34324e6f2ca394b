package dev.aevum.compiler.load.table;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.SourceFile;
import dev.aevum.formats.csv.CsvError;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reports the bad rows of a table, without letting them flood the output. */
final class Faults {
  private static final int MOST_SHOWN = 20;

  private final SourceFile file;
  private final Diagnostics diagnostics;
  private final Set<String> doubts = new HashSet<>();
  private int count;
  private int firstHidden;

  Faults(SourceFile file, Diagnostics diagnostics) {
    this.file = file;
    this.diagnostics = diagnostics;
  }

  /** A doubt that one option settles is reported only at its first cell. */
  void add(CsvError error) {
    if (!error.isAboutColumn() || doubts.add(String.valueOf(error.hint()))) {
      add(error.offset(), error.message(), error.hint());
    }
  }

  void add(int offset, String message, @Nullable String hint) {
    if (++count <= MOST_SHOWN) {
      diagnostics.error(new Position(file, offset), message, hint);
    } else if (count == MOST_SHOWN + 1) {
      firstHidden = offset;
    }
  }

  /** Says how many were left out. */
  void finish() {
    int hidden = count - MOST_SHOWN;
    if (hidden > 0) {
      String more = hidden == 1 ? "1 more error is" : hidden + " more errors are";
      diagnostics.error(new Position(file, firstHidden), more + " not shown, from here on");
    }
  }
}
