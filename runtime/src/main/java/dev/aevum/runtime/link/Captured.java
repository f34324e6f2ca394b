package dev.aevum.runtime.link;

import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Renaming;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A block of generated code with its live registers. A few sizes serve all blocks, because a class
 * for each would slow start-up. Unused fields are null.
 */
public class Captured extends Frame {
  private final Code code;
  public final int block;

  /** The first register that holds a cut level or a set of clauses. */
  public final int number;

  public final Term r0;

  Captured(Code code, int block, int number, Term r0) {
    this.code = code;
    this.block = block;
    this.number = number;
    this.r0 = r0;
  }

  public static Frame of(Code code, int block, int number, Term r0) {
    return new Captured(code, block, number, r0);
  }

  public static Frame of(Code code, int block, int number, Term r0, Term r1, Term r2) {
    return new Three(code, block, number, r0, r1, r2);
  }

  public static Frame of(
      Code code, int block, int number, Term r0, Term r1, Term r2, Term r3, Term r4) {
    return new Five(code, block, number, r0, r1, r2, r3, r4);
  }

  public static Frame of(
      Code code,
      int block,
      int number,
      Term r0,
      Term r1,
      Term r2,
      Term r3,
      Term r4,
      Term r5,
      Term r6,
      Term r7,
      Term r8) {
    return new Nine(code, block, number, r0, r1, r2, r3, r4, r5, r6, r7, r8);
  }

  public static Frame of(Code code, int block, int number, Term[] registers) {
    return new Many(code, block, number, registers);
  }

  @Override
  protected final @Nullable Frame run(Machine m) {
    return code.resume(m, this);
  }

  /** Only alternatives hold sets of clauses, and no cut level inside a query is 0. */
  @Override
  public final boolean mayCut() {
    return number != 0;
  }

  @Override
  public final Frame renamed(Renaming renaming) {
    Term[] r = registers();
    for (int i = 0; i < r.length && r[i] != null; i++) {
      r[i] = renaming.register(r[i]);
    }
    return switch (r.length) {
      case 1 -> of(code, block, number, r[0]);
      case 3 -> of(code, block, number, r[0], r[1], r[2]);
      case 5 -> of(code, block, number, r[0], r[1], r[2], r[3], r[4]);
      case 9 -> of(code, block, number, r[0], r[1], r[2], r[3], r[4], r[5], r[6], r[7], r[8]);
      default -> of(code, block, number, r);
    };
  }

  private Term[] registers() {
    if (this instanceof Many many) {
      return many.registers.clone();
    }
    if (this instanceof Nine f) {
      return new Term[] {r0, f.r1, f.r2, f.r3, f.r4, f.r5, f.r6, f.r7, f.r8};
    }
    if (this instanceof Five f) {
      return new Term[] {r0, f.r1, f.r2, f.r3, f.r4};
    }
    return this instanceof Three f ? new Term[] {r0, f.r1, f.r2} : new Term[] {r0};
  }

  /** Up to three registers. */
  public static class Three extends Captured {
    public final Term r1;
    public final Term r2;

    Three(Code code, int block, int number, Term r0, Term r1, Term r2) {
      super(code, block, number, r0);
      this.r1 = r1;
      this.r2 = r2;
    }
  }

  /** Up to five registers. */
  public static class Five extends Three {
    public final Term r3;
    public final Term r4;

    Five(Code code, int block, int number, Term r0, Term r1, Term r2, Term r3, Term r4) {
      super(code, block, number, r0, r1, r2);
      this.r3 = r3;
      this.r4 = r4;
    }
  }

  /** Up to nine registers. */
  public static final class Nine extends Five {
    public final Term r5;
    public final Term r6;
    public final Term r7;
    public final Term r8;

    Nine(
        Code code,
        int block,
        int number,
        Term r0,
        Term r1,
        Term r2,
        Term r3,
        Term r4,
        Term r5,
        Term r6,
        Term r7,
        Term r8) {
      super(code, block, number, r0, r1, r2, r3, r4);
      this.r5 = r5;
      this.r6 = r6;
      this.r7 = r7;
      this.r8 = r8;
    }
  }

  /** Any number of registers. */
  public static final class Many extends Captured {
    public final Term[] registers;

    Many(Code code, int block, int number, Term[] registers) {
      super(code, block, number, Atom.NIL);
      this.registers = registers;
    }
  }
}
