package dev.aevum.compiler.wam;

import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.link.MachineRegister;
import dev.aevum.runtime.term.Functor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A predicate, whose code is compiled when it is first asked for. On entry its arguments are in the
 * first registers, and the machine registers that it reads in the next.
 */
public final class WamPredicate {
  private final CorePredicate source;
  private final Supplier<Body> compiler;
  private @Nullable Body body;

  public record Body(@Nullable Shortcut shortcut, Block entry) {}

  public WamPredicate(CorePredicate source, Supplier<Body> compiler) {
    this.source = source;
    this.compiler = compiler;
  }

  public String name() {
    return source.name();
  }

  public int arity() {
    return source.arity();
  }

  public Set<MachineRegister> reads() {
    return source.reads();
  }

  /** The functor under which meta-calls find it, if they do. */
  public @Nullable Functor export() {
    return source.export();
  }

  public String meta() {
    return source.meta();
  }

  public String file() {
    return source.file();
  }

  public int line() {
    return source.clauses().isEmpty() ? 0 : source.clauses().get(0).line();
  }

  /** A measure of its size that needs no code: about the nodes of its code. */
  public int weight() {
    return source.weight();
  }

  public Body compile() {
    if (body == null) {
      body = compiler.get();
    }
    return body;
  }

  public @Nullable Shortcut shortcut() {
    return compile().shortcut;
  }

  public Block entry() {
    return compile().entry;
  }

  /** The registers that are set on entry. */
  public List<Pattern.Register> parameters() {
    List<Pattern.Register> parameters = new ArrayList<>();
    for (int i = 0; i < arity() + reads().size(); i++) {
      parameters.add(new Pattern.Register(i, false));
    }
    return parameters;
  }

  /** Every block, each before those that it leads to. */
  public List<Block> blocks() {
    TreeMap<Integer, Block> pending = new TreeMap<>(Map.of(entry().number(), entry()));
    List<Block> blocks = new ArrayList<>();
    while (!pending.isEmpty()) {
      Block block = pending.pollLastEntry().getValue();
      blocks.add(block);
      block.successors().forEach(next -> pending.put(next.number(), next));
    }
    return blocks;
  }
}
