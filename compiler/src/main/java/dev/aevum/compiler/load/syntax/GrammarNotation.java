package dev.aevum.compiler.load.syntax;

import dev.aevum.compiler.source.Written;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Var;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The notation of a translated grammar rule, whose goals stand for the non-terminals written. */
public final class GrammarNotation extends ClauseNotation {
  private static final Functor BRACES = Functor.of("{}", 1);

  private final Set<Var> written;
  private final Map<Functor, Integer> nonTerminals = new HashMap<>();

  public GrammarNotation(Written rule, @Nullable Written time) {
    super(rule.notation(), time, rule.arg(1));
    written = Subterms.variables(rule.term());
    Deque<Written> pending = new ArrayDeque<>(List.of(rule.arg(1)));
    while (!pending.isEmpty()) {
      Written next = pending.pop();
      if (next.term().isCallable() && !next.has(Functor.LIST)) {
        Functor functor = Functor.of(next.term());
        nonTerminals.putIfAbsent(functor.name.functor(functor.arity + 2), next.position().offset());
        for (int i = functor.arity - 1; i >= 0; i--) {
          pending.push(next.arg(i));
        }
        if (next.has(BRACES) && next.arg(0).term().isCallable()) {
          nonTerminals.putIfAbsent(Functor.of(next.arg(0).term()), next.arg(0).position().offset());
        }
      }
    }
  }

  @Override
  public int offsetOfArgument(Compound parent, int index) {
    int offset = super.offsetOfArgument(parent, index);
    return offset < 0 && parent.arg(index).isCallable()
        ? nonTerminals.getOrDefault(Functor.of(parent.arg(index)), -1)
        : offset;
  }

  /** The non-terminal {@code at} becomes {@code at(S0, S)}, which is no annotation. */
  @Override
  public boolean isFunctional(Compound compound) {
    return super.isFunctional(compound)
        || (compound.functor.arity == 2
            && compound.arg(1) instanceof Var rest
            && !written.contains(rest));
  }
}
