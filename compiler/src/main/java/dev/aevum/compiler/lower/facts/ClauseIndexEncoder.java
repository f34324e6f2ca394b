package dev.aevum.compiler.lower.facts;

import dev.aevum.compiler.source.DatedFact;
import dev.aevum.compiler.source.FactList;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Encodes clause heads as the resource that a {@link ClauseIndex} reads. */
public final class ClauseIndexEncoder {
  private ClauseIndexEncoder() {}

  /** The bytes of an index on heads, which may hold variables, with their clauses' periods. */
  public static byte[] encode(int arity, List<DatedFact> heads) {
    Map<List<Integer>, List<Integer>> families = new LinkedHashMap<>();
    for (int clause = 0; clause < heads.size(); clause++) {
      Term head = heads.get(clause).head().deref();
      List<Integer> keyed = new ArrayList<>();
      for (int i = 0; i < arity; i++) {
        if (!(((Compound) head).arg(i) instanceof Var)) {
          keyed.add(i);
        }
      }
      families.computeIfAbsent(keyed, unused -> new ArrayList<>()).add(clause);
    }
    RelationWriter out = new RelationWriter();
    out.number(families.size());
    families.forEach(
        (keyed, clauses) -> {
          FactList members = FactList.joining(List.of(clauses.stream().map(heads::get).toList()));
          out.relation(keyed, true, members, ClauseIndexEncoder::outermost);
          clauses.forEach(out::number);
        });
    return out.toBytes();
  }

  /** One ground term for all compounds with the same functor. */
  private static Term outermost(Term term) {
    if (!(term instanceof Compound compound)) {
      return term;
    }
    Term[] blanks = new Term[compound.functor.arity];
    Arrays.fill(blanks, Atom.NIL);
    return compound.functor.apply(blanks);
  }
}
