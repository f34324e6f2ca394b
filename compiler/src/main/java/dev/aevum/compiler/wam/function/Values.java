package dev.aevum.compiler.wam.function;

import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.wam.FunctionStep;
import dev.aevum.compiler.wam.Instruction;
import dev.aevum.compiler.wam.Pattern;
import dev.aevum.compiler.wam.Pattern.Constant;
import dev.aevum.compiler.wam.Pattern.Operand;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.Pattern.Structure;
import dev.aevum.compiler.wam.UnboxedPath;
import dev.aevum.runtime.arithmetic.Arithmetic;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.UnquotedDate;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one path through a function knows of its variables. Each has a value in a register, stands
 * for a term that is not built yet, or is still free.
 */
final class Values {
  private static final Set<String> STEADY = Set.of("pi", "e", "max_integer", "min_integer", "inf");
  private static final int LARGEST_TERM = 200;

  private final FunctionBody code;
  private final IdentityHashMap<Term, Operand> known;
  private final Map<Var, Term> promised;

  /** The compounds that have been taken apart, or null in a program that may overwrite them. */
  private final @Nullable Map<Structure, Register> matched;

  Values(FunctionBody code, boolean sharing) {
    this.code = code;
    known = new IdentityHashMap<>();
    promised = new HashMap<>();
    matched = sharing ? new HashMap<>() : null;
  }

  /** The same, for a path that branches off here. */
  Values copy() {
    Values copy = new Values(code, matched != null);
    copy.known.putAll(known);
    copy.promised.putAll(promised);
    if (matched != null && copy.matched != null) {
      copy.matched.putAll(matched);
    }
    return copy;
  }

  void set(Var variable, Operand value) {
    known.put(variable, value);
  }

  /** What a term stands for, at its top. */
  Term resolve(Term given) {
    Term term = given.deref();
    while (term instanceof Var variable && promised.containsKey(variable)) {
      term = promised.get(variable);
    }
    return term;
  }

  boolean isFree(Term term) {
    return resolve(term) instanceof Var variable && !known.containsKey(variable);
  }

  /** The free variables in a term, once for each occurrence. */
  List<Var> free(Term term) throws Unsuitable {
    List<Var> found = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(term));
    for (int seen = 0; !pending.isEmpty(); seen++) {
      Term next = resolve(pending.pop());
      if (seen > LARGEST_TERM) {
        throw new Unsuitable();
      } else if (isFree(next)) {
        found.add((Var) next);
      } else if (next instanceof Compound && !Subterms.isGround(next)) {
        pending.addAll(Arrays.asList(Compound.argumentsOf(next)));
      }
    }
    return found;
  }

  /** The free variables of a goal and of the goals inside it, in order. */
  Set<Var> freeIn(Goal goal) throws Unsuitable {
    Set<Var> found = new LinkedHashSet<>();
    for (Term term : goal.terms()) {
      found.addAll(free(term));
    }
    for (Goal part : goal.parts()) {
      found.addAll(freeIn(part));
    }
    return found;
  }

  /** A term that is to be read, so that it may hold no free variable. */
  Operand input(Term term) throws Unsuitable {
    if (!free(term).isEmpty()) {
      throw new Unsuitable();
    }
    return output(term);
  }

  List<Operand> inputs(List<Term> terms) throws Unsuitable {
    List<Operand> operands = new ArrayList<>();
    for (Term term : terms) {
      operands.add(input(term));
    }
    return operands;
  }

  /** A term whose free variables become real ones. */
  Operand output(Term term) throws Unsuitable {
    free(term);
    if (matched == null) {
      buildNamedParts(term);
    }
    Pattern pattern = build(term);
    if (pattern instanceof Operand operand) {
      return operand;
    }
    Register register =
        pattern instanceof Pattern.Fresh fresh ? fresh.register() : code.newRegister();
    Pattern made = pattern instanceof Pattern.Fresh ? new Pattern.Unused() : pattern;
    code.add(new FunctionStep.Plain(new Instruction.Put(register, made)));
    known.put(resolve(term), register);
    return register;
  }

  /** Builds once each part that a variable stands for, so that overwriting it shows everywhere. */
  private void buildNamedParts(Term given) throws Unsuitable {
    Term term = resolve(given);
    if (term instanceof Compound && !known.containsKey(term) && !Subterms.isGround(term)) {
      for (Term part : Compound.argumentsOf(term)) {
        if (part.deref() instanceof Var && resolve(part) instanceof Compound) {
          output(part);
        } else {
          buildNamedParts(part);
        }
      }
    }
  }

  private Pattern build(Term given) {
    Term term = resolve(given);
    Operand operand = known.get(term);
    if (operand != null) {
      return operand;
    }
    if (term instanceof Var variable) {
      Register register = code.newRegister();
      known.put(variable, register);
      return new Pattern.Fresh(register);
    }
    if (Subterms.isGround(term)) {
      return new Constant(term);
    }
    Structure structure =
        new Structure(
            Functor.of(term), Stream.of(Compound.argumentsOf(term)).map(this::build).toList());
    Register existing = matched == null ? null : matched.get(structure);
    return existing != null ? existing : structure;
  }

  /** An arithmetic expression whose value depends on its operands alone. */
  Pattern expression(Term given) throws Unsuitable {
    Term term = given.deref();
    if (UnquotedDate.is(term)) {
      return new Constant(term);
    }
    if (term instanceof Compound compound) {
      if (compound instanceof Cons
          || (compound.functor.arity > 2 && !UnboxedPath.isRounding(compound))
          || !Arithmetic.isEvaluable(compound.functor)
          || compound.functor.name.name.startsWith("random")) {
        throw new Unsuitable();
      }
      List<Pattern> operands = new ArrayList<>();
      for (Term argument : Compound.argumentsOf(compound)) {
        operands.add(operands.size() == 2 ? new Constant(argument.deref()) : expression(argument));
      }
      return new Structure(compound.functor, operands);
    }
    Operand operand = input(term);
    if (operand instanceof Constant constant
        && !(constant.term() instanceof Numeric)
        && !(constant.term() instanceof Atom atom && isSteady(atom))) {
      throw new Unsuitable();
    }
    return operand;
  }

  private static boolean isSteady(Atom atom) {
    return STEADY.contains(atom.name) || Timeline.needed(atom) != null;
  }

  /** Writes the unification of two terms. */
  void unify(Term left, Term right) throws Unsuitable {
    Term a = resolve(left);
    Term b = resolve(right);
    if (a == b) {
      return;
    }
    if (isFree(a) || isFree(b)) {
      promise(isFree(a) ? a : b, isFree(a) ? b : a);
    } else if (a instanceof Var || b instanceof Var) {
      match(output(a instanceof Var ? a : b), a instanceof Var ? b : a);
    } else if (a instanceof Compound x && b instanceof Compound y && x.functor == y.functor) {
      for (int i = 0; i < x.functor.arity; i++) {
        unify(x.arg(i), y.arg(i));
      }
    } else if (a instanceof Compound || !a.equals(b)) {
      code.add(new FunctionStep.Fail());
    }
  }

  private void promise(Term variable, Term term) throws Unsuitable {
    if (free(term).contains(variable)) {
      throw new Unsuitable();
    }
    promised.put((Var) variable, term);
  }

  /** Writes the unification of a value with a term. */
  void match(Operand value, Term given) throws Unsuitable {
    Term term = resolve(given);
    if (isFree(term)) {
      known.put(term, value);
    } else if (!(term instanceof Compound compound)) {
      code.add(new FunctionStep.Same(value, output(term), true));
    } else if (value instanceof Constant constant) {
      unify(constant.term(), term);
    } else {
      List<Pattern> parts = new ArrayList<>();
      for (int i = 0; i < compound.functor.arity; i++) {
        parts.add(new Pattern.Fresh(code.newRegister()));
      }
      code.add(new FunctionStep.Match((Register) value, new Structure(compound.functor, parts)));
      for (int i = 0; i < parts.size(); i++) {
        match(((Pattern.Fresh) parts.get(i)).register(), compound.arg(i));
      }
      // Every variable in it has a value by now, so this writes nothing.
      if (matched != null && build(compound) instanceof Structure whole) {
        matched.put(whole, (Register) value);
      }
    }
  }
}
