package dev.aevum.compiler.load.syntax;

import dev.aevum.compiler.source.Notation;
import dev.aevum.engine.syntax.ReadTerm;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Var;
import java.util.LinkedHashMap;
import java.util.Map;

/** The notation of a term as the reader saw it. */
public record ReadNotation(ReadTerm read) implements Notation {
  @Override
  public int offsetOfArgument(Compound parent, int index) {
    int offset = read.offsetOfArgument(parent, index);
    // The reader answers with the start of the whole term for a compound that it did not make.
    return offset == read.offset() ? -1 : offset;
  }

  @Override
  public boolean isFunctional(Compound compound) {
    return read.isFunctional(compound);
  }

  @Override
  public Map<String, Var> variables() {
    return read.variables();
  }

  @Override
  public Map<String, Integer> singletons() {
    Map<String, Integer> offsets = new LinkedHashMap<>();
    read.singletons()
        .forEach((name, variable) -> offsets.put(name, read.offsetOfVariable(variable)));
    return offsets;
  }
}
