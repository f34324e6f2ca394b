package dev.aevum.compiler.wam;

import dev.aevum.compiler.link.MachineRegister;
import dev.aevum.runtime.term.Functor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The code of a predicate. On entry its arguments are in the first registers, and the machine
 * registers that it reads in the next.
 *
 * @param export the functor under which meta-calls find it, if they do
 */
public record WamPredicate(
    String name,
    int arity,
    Set<MachineRegister> reads,
    @Nullable Functor export,
    String meta,
    String file,
    int line,
    @Nullable Shortcut shortcut,
    Block entry) {
  /** The registers that are set on entry. */
  public List<Pattern.Register> parameters() {
    List<Pattern.Register> parameters = new ArrayList<>();
    for (int i = 0; i < arity + reads.size(); i++) {
      parameters.add(new Pattern.Register(i, false));
    }
    return parameters;
  }

  /** Every block, each before those that it leads to. */
  public List<Block> blocks() {
    TreeMap<Integer, Block> pending = new TreeMap<>(Map.of(entry.number(), entry));
    List<Block> blocks = new ArrayList<>();
    while (!pending.isEmpty()) {
      Block block = pending.pollLastEntry().getValue();
      blocks.add(block);
      block.successors().forEach(next -> pending.put(next.number(), next));
    }
    return blocks;
  }
}
