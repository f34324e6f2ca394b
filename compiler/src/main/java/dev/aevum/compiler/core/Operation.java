package dev.aevum.compiler.core;

import dev.aevum.compiler.link.Routine;
import dev.aevum.runtime.interpret.SoftCut;
import dev.aevum.runtime.link.ContextInstructions;
import dev.aevum.runtime.link.Cursors;
import dev.aevum.runtime.link.DataInstructions;
import dev.aevum.runtime.link.Fold;
import dev.aevum.runtime.link.FunctionInstructions;
import dev.aevum.runtime.link.Holes;
import dev.aevum.runtime.link.Inspection;
import dev.aevum.runtime.link.LibraryCall;
import dev.aevum.runtime.link.TermInstructions;
import dev.aevum.runtime.link.TimeInstructions;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.time.Sweep;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The instructions that are one call into the runtime. The mnemonic is the name in lower case. */
public enum Operation {
  IS_VAR(TermInstructions.class, "isVar", true),
  IS_NONVAR(TermInstructions.class, "isNonvar", true),
  IS_ATOM(TermInstructions.class, "isAtom", true),
  IS_NUMBER(TermInstructions.class, "isNumber", true),
  IS_INTEGER(TermInstructions.class, "isInteger", true),
  IS_FLOAT(TermInstructions.class, "isFloat", true),
  IS_RATIONAL(TermInstructions.class, "isRational", true),
  IS_ATOMIC(TermInstructions.class, "isAtomic", true),
  IS_COMPOUND(TermInstructions.class, "isCompound", true),
  IS_CALLABLE(TermInstructions.class, "isCallable", true),
  IDENTICAL(TermInstructions.class, "identical", true),
  NOT_IDENTICAL(TermInstructions.class, "notIdentical", true),
  NOT_UNIFIABLE(TermInstructions.class, "notUnifiable", true),
  BEFORE(TermInstructions.class, "before", true),
  NOT_AFTER(TermInstructions.class, "notAfter", true),
  AFTER(TermInstructions.class, "after", true),
  NOT_BEFORE(TermInstructions.class, "notBefore", true),

  GET_NAME(Inspection.class, "name", true),
  GET_ARITY(Inspection.class, "arity", true),
  GET_ARGUMENT(Inspection.class, "argument", true),
  PUT_DUPLICATE(TermInstructions.class, "duplicate", true),
  PUT_COMPOUND(Inspection.class, "compose", true),

  HOLE_CELL(Holes.class, "cell", false),
  HOLE_FILL(Holes.class, "fill", false),
  HOLE_PASS(Holes.class, "pass", false),
  HOLE_CONTENT(Holes.class, "content", true),

  ENV_ALLOCATE(TermInstructions.class, "newEnvironment", true),
  ENV_LOAD(TermInstructions.class, "slot", true),
  ENV_BUILD(TermInstructions.class, "build", true),

  WAKE(TermInstructions.class, "wake", false),

  SOFT_OPEN(SoftCut.class, "open", false),
  SOFT_CUT(SoftCut.class, "take", false),
  SOFT_ELSE(SoftCut.class, "otherwise", false),

  CXT_EXTEND(ContextInstructions.class, "extend", true),
  CXT_PUSH(ContextInstructions.class, "push", true),
  CXT_EMPTY(ContextInstructions.class, "empty", true),
  CXT_SWITCH(ContextInstructions.class, "ofList", true),
  CXT_SUPER(ContextInstructions.class, "below", true),
  CXT_GUIDE(ContextInstructions.class, "guide", false),
  CXT_LIST(ContextInstructions.class, "toList", true),

  CXT_ARG(ContextInstructions.class, "argument", true),
  CXT_FIND(ContextInstructions.class, "find", true),
  CXT_FOUND_FROM(ContextInstructions.class, "foundFrom", true),
  CXT_IS_PLAIN(ContextInstructions.class, "isPlain", true),

  TIME_SET(TimeInstructions.class, "set", true),
  TIME_AT(Annotation.class, "point", true),
  CHECK_TH(TimeInstructions.class, "checkThroughout", false),
  HAS_UNBOUND_TIME(TimeInstructions.class, "hasUnboundTime", true),
  SWEEP_OPEN(Sweep.class, "open", true),
  SWEEP_STEP(Sweep.class, "step", false),
  SWEEP_LEAVE(Sweep.class, "leave", false),

  GROUND(FunctionInstructions.class, "ground", true),
  LOOK_UP(Cursors.class, "lookUp", true),
  CURSOR_TABLE(Cursors.class, "ofTable", true),
  CURSOR_FACTS(Cursors.class, "ofFacts", true),
  CURSOR_LIST(Cursors.class, "ofList", true),
  CURSOR_RANGE(Cursors.class, "ofRange", true),
  CURSOR_ADVANCE(Cursors.class, "advance", true),
  CURSOR_CELL(Cursors.class, "cell", true),
  CURSOR_LAST(Cursors.class, "last", true),
  FOLD_OPEN(Fold.class, "open", true),
  FOLD_ADD(Fold.class, "add", false),
  FOLD_SUM(Fold.class, "sum", true),
  FOLD_RANK(Fold.class, "rank", false),
  FOLD_EXTREME(Fold.class, "extreme", true),
  FOLD_APPEND(Fold.class, "append", false),
  FOLD_LIST(Fold.class, "list", true),
  CALL_LIBRARY(LibraryCall.class, "call", false),
  CALL_TABLE(DataInstructions.class, "callTable", false),
  CALL_TIMELESS_TABLE(DataInstructions.class, "callTimelessTable", false),
  SELECT_CLAUSE(DataInstructions.class, "selectClause", false),
  SELECT_TIMELESS_CLAUSE(DataInstructions.class, "selectTimelessClause", false),
  CALL_TABLED(DataInstructions.class, "callTabled", false),
  CALL_DYNAMIC(DataInstructions.class, "callDynamic", false),
  CALL_IF_ASSERTED(DataInstructions.class, "callIfAsserted", false);

  private final Class<?> owner;
  private final String method;

  /** Whether it changes nothing that backtracking would have to undo. */
  public final boolean pure;

  @SuppressWarnings("ImmutableEnumChecker") // A cache, so that unused operations load no class.
  private @Nullable Routine routine;

  Operation(Class<?> owner, String method, boolean pure) {
    this.owner = owner;
    this.method = method;
    this.pure = pure;
  }

  public Routine routine() {
    Routine known = routine;
    if (known == null) {
      known = Routine.of(owner, method);
      routine = known;
    }
    return known;
  }

  public String mnemonic() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it gives the context or the time that an operator in the source sets. */
  public boolean setsRegister() {
    return switch (this) {
      case CXT_EXTEND, CXT_PUSH, CXT_EMPTY, CXT_SWITCH, CXT_GUIDE, TIME_SET, TIME_AT -> true;
      default -> false;
    };
  }

  /** Whether the operand at a position, from 0, is the number of a point on the timeline. */
  public boolean takesPoint(int position) {
    return this == TIME_SET || (this == CHECK_TH && position > 0);
  }

  public boolean isTypeTest() {
    return compareTo(IS_CALLABLE) <= 0;
  }
}
