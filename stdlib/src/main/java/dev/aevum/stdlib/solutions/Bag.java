package dev.aevum.stdlib.solutions;

import dev.aevum.engine.goal.ConstraintCopier;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list that grows across backtracking. It is read once, so the variables of its copies need no
 * renaming then.
 */
public final class Bag extends Opaque {
  private final Cons anchor = new Cons(Atom.NIL, Atom.NIL);
  private final List<Term> constraints = new ArrayList<>();
  private Cons last = anchor;

  private Bag() {}

  @Builtin("$bag")
  public static Term create() {
    return new Bag();
  }

  @Builtin("$bag_add")
  public static void add(Machine m, Term bag, Term element) {
    Bag self = (Bag) bag;
    Term copy = ConstraintCopier.copyApart(m, element, self.constraints);
    Cons cell = new Cons(Program.of(m).isolate(copy), Atom.NIL);
    self.last.tail = cell;
    self.last = cell;
  }

  @Builtin("$bag_close")
  public static @Nullable Term close(Machine m, Term bag, Term tail) {
    Bag self = (Bag) bag;
    self.last.tail = tail;
    return ConstraintCopier.post(m, self.constraints) ? self.anchor.tail : null;
  }
}
