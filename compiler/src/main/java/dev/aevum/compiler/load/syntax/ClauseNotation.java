package dev.aevum.compiler.load.syntax;

import dev.aevum.compiler.source.Notation;
import dev.aevum.compiler.source.Written;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Var;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The notation of a term that has been taken apart into a head, an annotation and a body. */
public class ClauseNotation implements Notation {
  private final Notation whole;
  private final int dating;
  private final int body;

  public ClauseNotation(Notation whole, @Nullable Written time, @Nullable Written body) {
    this.whole = whole;
    this.dating = time == null ? -1 : time.position().offset();
    this.body = body == null ? -1 : body.position().offset();
  }

  @Override
  public int offsetOfArgument(Compound parent, int index) {
    return whole.offsetOfArgument(parent, index);
  }

  @Override
  public int offsetOfDating() {
    return dating;
  }

  @Override
  public int offsetOfBody() {
    return body;
  }

  @Override
  public boolean isFunctional(Compound compound) {
    return whole.isFunctional(compound);
  }

  @Override
  public Map<String, Var> variables() {
    return whole.variables();
  }

  @Override
  public Map<String, Integer> singletons() {
    return whole.singletons();
  }
}
