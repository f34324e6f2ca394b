package dev.aevum.compiler.lower.facts;

import dev.aevum.compiler.source.Fact;
import java.util.List;
import java.util.stream.IntStream;

/** Encodes ground facts as the resource that a {@link Table} reads. */
public final class TableEncoder {
  private TableEncoder() {}

  /** The bytes of a table. If it is not dated, the periods of the facts are ignored. */
  public static byte[] encode(int arity, boolean dated, List<Fact> facts) {
    RelationWriter out = new RelationWriter();
    out.relation(IntStream.range(0, arity).boxed().toList(), dated, facts, term -> term);
    return out.toBytes();
  }
}
