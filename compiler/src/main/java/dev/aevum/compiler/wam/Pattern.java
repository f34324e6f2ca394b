package dev.aevum.compiler.wam;

import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.List;
import java.util.function.Consumer;

/** A term in an instruction: an argument of a structure, or an arithmetic expression. */
public sealed interface Pattern {
  /** A term that already exists. */
  sealed interface Operand extends Pattern {}

  /** A register. A numeric one holds a cut level or a set of clauses, the others a term. */
  record Register(int number, boolean numeric) implements Operand, Comparable<Register> {
    @Override
    public int compareTo(Register other) {
      return Integer.compare(number, other.number);
    }
  }

  /** A term that is made once and never changed. */
  record Constant(Term term) implements Operand {}

  /** The first occurrence of a variable, which sets its register. */
  record Fresh(Register register) implements Pattern {}

  /** A variable that occurs nowhere else. */
  record Unused() implements Pattern {}

  /** A compound term. */
  record Structure(Functor functor, List<Pattern> arguments) implements Pattern {}

  /** Visits the parts that are not structures, from the left. */
  default void forEachLeaf(Consumer<Pattern> visitor) {
    if (this instanceof Structure structure) {
      for (Pattern argument : structure.arguments) {
        argument.forEachLeaf(visitor);
      }
    } else {
      visitor.accept(this);
    }
  }

  /** The number of nodes. */
  default int size() {
    int size = 1;
    if (this instanceof Structure structure) {
      for (Pattern argument : structure.arguments) {
        size += argument.size();
      }
    }
    return size;
  }
}
