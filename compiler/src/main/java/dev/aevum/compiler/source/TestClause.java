package dev.aevum.compiler.source;

import dev.aevum.runtime.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A test as it was written, or the directive that opens a block.
 *
 * @param variables the list of all its variables, which its options and goals share
 * @param body the call that runs the body compiled
 * @param goals the outermost goals of the body, by the numbers under which it reports them
 */
public record TestClause(
    String name,
    Written written,
    Term variables,
    List<TestOption> options,
    Term body,
    List<Written> goals) {

  /** The options of a kind, in order. */
  public List<TestOption> all(TestOption.Kind kind) {
    return options.stream().filter(option -> option.kind() == kind).toList();
  }

  public @Nullable TestOption find(TestOption.Kind kind) {
    List<TestOption> all = all(kind);
    return all.isEmpty() ? null : all.get(0);
  }
}
