package dev.aevum.compiler.lower.facts;

import dev.aevum.compiler.source.DatedFact;
import dev.aevum.compiler.source.FactList;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Encodes ground facts as the resource that a {@link Table} reads. */
public final class TableEncoder {

  /** The traced version of a program has the same tables as the plain one. */
  private final Map<ByteBuffer, byte[]> written = new HashMap<>();

  /** The bytes of a table. If it is not dated, the periods of the facts are ignored. */
  public byte[] encode(int arity, boolean dated, List<DatedFact> facts) {
    RelationWriter out = new RelationWriter();
    out.relation(
        IntStream.range(0, arity).boxed().toList(),
        dated,
        FactList.joining(List.of(facts)),
        term -> term);
    return written.computeIfAbsent(ByteBuffer.wrap(out.toBytes()), ByteBuffer::array);
  }
}
