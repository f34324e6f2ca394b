package dev.aevum.compiler.analyse;

import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.core.Resource;
import dev.aevum.compiler.link.MachineRegister;
import dev.aevum.compiler.link.Symbol;
import dev.aevum.runtime.link.LibraryCall;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes a program call the standard library by name, so that it links against later releases. */
public final class CallsByName {
  private final Map<Functor, Resource> callees = new HashMap<>();

  private CallsByName() {}

  public static void rewrite(CoreProgram program) {
    CallsByName pass = new CallsByName();
    for (CorePredicate predicate : program.predicates()) {
      predicate.clauses().replaceAll(clause -> clause.with(pass.rewrite(clause.body())));
    }
  }

  /** One call of the library, by name. */
  public static Goal.Apply of(Goal.Call call) {
    return (Goal.Apply) new CallsByName().rewrite(call);
  }

  private Goal rewrite(Goal goal) {
    if (!(goal instanceof Goal.Call call && call.callee() instanceof Symbol symbol)) {
      return goal.mapParts(this::rewrite);
    }
    List<Term> operands = new ArrayList<>();
    operands.add(
        callees.computeIfAbsent(
            symbol.functor(), functor -> new Resource(LibraryCall.class, functor.toString())));
    for (MachineRegister register : MachineRegister.values()) {
      operands.add(symbol.reads().contains(register) ? call.scope().get(register) : Atom.NIL);
    }
    operands.addAll(call.arguments());
    return new Goal.Apply(Operation.CALL_LIBRARY, operands, null);
  }
}
