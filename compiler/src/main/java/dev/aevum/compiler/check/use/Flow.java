package dev.aevum.compiler.check.use;

import java.util.EnumSet;
import java.util.Set;

/** Places between which a value may pass: one set of a union-find forest. */
final class Flow {
  /** What is known of the values in a flow. */
  enum Mark {
    /** Some are exact decimals. */
    DECIMAL,
    /** They are computed with, or are results. */
    AMOUNT
  }

  private final Set<Mark> marks = EnumSet.noneOf(Mark.class);
  private Flow parent = this;

  void join(Flow other) {
    Flow root = root();
    root.marks.addAll(other.root().marks);
    other.root().parent = root;
  }

  void mark(Mark mark) {
    root().marks.add(mark);
  }

  boolean has(Mark mark) {
    return root().marks.contains(mark);
  }

  private Flow root() {
    Flow flow = this;
    while (flow.parent != flow) {
      flow.parent = flow.parent.parent;
      flow = flow.parent;
    }
    return flow;
  }
}
