package dev.aevum.compiler.wam.generate;

import dev.aevum.compiler.core.CoreClause;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.PathMap;
import dev.aevum.compiler.wam.Instruction;
import dev.aevum.compiler.wam.Pattern;
import dev.aevum.compiler.wam.Pattern.Constant;
import dev.aevum.compiler.wam.Pattern.Operand;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.Pattern.Structure;
import dev.aevum.compiler.wam.UnboxedPath;
import dev.aevum.runtime.arithmetic.Arithmetic;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.UnquotedDate;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the get, put and arithmetic instructions of one path through a clause. */
final class TermCompiler {
  /** Each level of a matched structure repeats the code that builds the levels below it. */
  private static final int DEEPEST_MATCH = 3;

  /** What the paths of a clause share. */
  static final class Clause {
    private final Map<Var, Integer> occurrences = new HashMap<>();
    private final Map<Var, Integer> computing = new HashMap<>();
    private final Set<Operand> bound = new HashSet<>();
    private int registers;

    /** Registers are numbered from the given one, in the order in which they are made. */
    Clause(CoreClause clause, int firstRegister) {
      registers = firstRegister;
      clause.head().forEach(this::count);
      clause.body().forEach(goal -> goal.terms().forEach(this::count));
      clause
          .body()
          .forEach(
              goal -> {
                if (goal instanceof Goal.Evaluate || goal instanceof Goal.Compare) {
                  goal.terms().forEach(term -> tally(term, computing));
                }
              });
    }

    /** Whether a term is a variable that occurs in arithmetic alone. */
    boolean isOnlyComputedWith(Term term) {
      return term.deref() instanceof Var variable
          && computing.getOrDefault(variable, 0) == occurrences(variable);
    }

    private void count(Term term) {
      tally(term, occurrences);
    }

    int occurrences(Var variable) {
      return occurrences.getOrDefault(variable, 0);
    }

    Register newRegister(boolean numeric) {
      return new Register(registers++, numeric);
    }
  }

  private final Clause clause;
  private final PathMap<Operand> known;
  private final List<Instruction> code = new ArrayList<>();

  /** The mark of what was known where the path branched, once it has. */
  private int fork = -1;

  TermCompiler(Clause clause, PathMap<Operand> known) {
    this.clause = clause;
    this.known = known;
  }

  /** The instructions so far, for reading and adding. */
  List<Instruction> code() {
    return code;
  }

  /** Where each variable that has occurred is, for reading and adding. */
  PathMap<Operand> known() {
    return known;
  }

  /** A new block on the same path. */
  TermCompiler next() {
    return new TermCompiler(clause, known);
  }

  /** A new block on a path that branches off here. Any earlier branch must be finished. */
  TermCompiler branch() {
    if (fork < 0) {
      fork = known.mark();
    }
    known.undo(fork);
    return next();
  }

  /** A new register for a result that is never a variable. */
  Register newResult() {
    Register register = clause.newRegister(false);
    clause.bound.add(register);
    return register;
  }

  /** Adds the occurrences of variables in a term to a count. */
  static void tally(Term term, Map<Var, Integer> counts) {
    Subterms walk = new Subterms(term);
    for (Term next = walk.next(); next != null; next = walk.next()) {
      if (next instanceof Var variable) {
        counts.merge(variable, 1, Integer::sum);
      }
    }
  }

  private boolean isNew(Term term) {
    return term instanceof Var variable && !known.has(variable);
  }

  List<Operand> putAll(List<? extends Term> terms) {
    List<Operand> operands = new ArrayList<>();
    for (Term term : terms) {
      operands.add(put(term));
    }
    return operands;
  }

  /** Makes a term available as an operand. */
  Operand put(Term term) {
    Pattern pattern = pattern(term, Integer.MAX_VALUE, List.of());
    if (pattern instanceof Operand operand) {
      return operand;
    }
    if (pattern instanceof Pattern.Fresh fresh) {
      code.add(new Instruction.Put(fresh.register(), new Pattern.Unused()));
      return fresh.register();
    }
    Register register = pattern instanceof Structure ? newResult() : clause.newRegister(false);
    code.add(new Instruction.Put(register, pattern));
    return register;
  }

  /** Unifies an operand with a term. */
  void get(Operand operand, Term term) {
    Term value = term.deref();
    if (value instanceof Var variable && isNew(variable)) {
      known.put(variable, operand);
    } else if (value instanceof Compound
        && !Subterms.isGround(value)
        && operand instanceof Register register
        && !register.numeric()) {
      List<Deferred> deeper = new ArrayList<>();
      code.add(
          new Instruction.GetStructure(
              register, (Structure) pattern(value, DEEPEST_MATCH, deeper)));
      deeper.forEach(part -> get(part.register, part.term));
    } else {
      Operand other = put(value);
      code.add(
          isBound(operand) && !(other instanceof Constant)
              ? new Instruction.GetValue(other, operand, true)
              : new Instruction.GetValue(operand, other, isBound(other)));
    }
  }

  private boolean isBound(Operand operand) {
    return operand instanceof Constant || clause.bound.contains(operand);
  }

  /** Unifies two terms. */
  void unify(Term left, Term right) {
    Term a = left.deref();
    Term b = right.deref();
    if (isNew(a) || (!(a instanceof Var) && b instanceof Var && !isNew(b))) {
      get(put(b), a);
    } else {
      get(put(a), b);
    }
  }

  /** An expression over operands. What arithmetic cannot take apart is built, and left to it. */
  Pattern expression(Term term) {
    if (term.deref() instanceof Compound compound
        && compound.functor != Functor.LIST
        && !UnquotedDate.is(compound)
        && (compound.functor.arity <= 2 || UnboxedPath.isRounding(compound))
        && Arithmetic.isEvaluable(compound.functor)) {
      List<Pattern> operands = new ArrayList<>();
      for (int i = 0; i < compound.functor.arity; i++) {
        operands.add(expression(compound.arg(i)));
      }
      return new Structure(compound.functor, operands);
    }
    return put(term);
  }

  private record Deferred(Register register, Term term) {}

  private Pattern pattern(Term term, int levels, List<Deferred> deeper) {
    Term value = term.deref();
    if (value instanceof Var variable) {
      return variable(variable);
    }
    if (Subterms.isGround(value)) {
      return new Constant(value);
    }
    if (levels == 0) {
      Register register = clause.newRegister(false);
      deeper.add(new Deferred(register, value));
      return new Pattern.Fresh(register);
    }
    List<Pattern> arguments = new ArrayList<>();
    for (Term argument : Compound.argumentsOf(value)) {
      arguments.add(pattern(argument, levels - 1, deeper));
    }
    return new Structure(((Compound) value).functor, arguments);
  }

  private Pattern variable(Var variable) {
    Operand operand = known.get(variable);
    if (operand != null) {
      return operand;
    }
    if (clause.occurrences(variable) == 1) {
      return new Pattern.Unused();
    }
    Register register = clause.newRegister(false);
    known.put(variable, register);
    return new Pattern.Fresh(register);
  }
}
