package dev.aevum.stdlib.atoms;

import dev.aevum.engine.syntax.Characters;
import dev.aevum.engine.syntax.TextTerms;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The solutions of {@code char_type/2} and {@code code_type/2}, by class and then by code. */
public final class CharacterTypes extends Solutions {
  private static final List<CharacterClass> CLASSES = List.of(CharacterClass.values());
  private static final int ANY = -1;

  private final Term character;
  private final Term type;
  private final boolean asChars;
  private final List<CharacterClass> classes;
  private final int fixedCode;
  private final int fixedArgument;
  private int index;
  private int code;

  private CharacterTypes(Term character, Term type, boolean asChars) {
    this.character = character;
    this.type = type;
    this.asChars = asChars;
    classes = type instanceof Var ? CLASSES : List.of(classOf(type));
    fixedCode = codeOf(character);
    fixedArgument =
        type instanceof Compound given && !classes.get(0).isWeight() ? codeOf(given.arg(0)) : ANY;
    code = Math.max(fixedCode, 0);
  }

  @Builtin("char_type")
  public static Solutions charType(Term character, Term type) {
    return new CharacterTypes(character, type, true);
  }

  @Builtin("code_type")
  public static @Nullable Solutions codeType(Term code, Term type) {
    boolean endOfFile = code instanceof Int integer && integer.value == -1;
    return endOfFile ? null : new CharacterTypes(code, type, false);
  }

  private static CharacterClass classOf(Term type) {
    for (CharacterClass candidate : CLASSES) {
      if (type.isCallable() && candidate.functor == Functor.of(type)) {
        return candidate;
      }
    }
    throw Errors.domain("char_type", type);
  }

  /** Either predicate accepts both spellings of a character. */
  private static int codeOf(Term term) {
    if (term instanceof Var) {
      return ANY;
    }
    return term.isInteger() ? TextTerms.checkCode(term) : TextTerms.checkCharacter(term);
  }

  @Override
  protected boolean hasNext() {
    return index < classes.size();
  }

  @Override
  protected boolean tryNext(Machine m) {
    CharacterClass tried = classes.get(index);
    int c = code++;
    if (fixedCode != ANY || code > tried.last()) {
      index++;
      code = Math.max(fixedCode, 0);
    }
    return Characters.isCode(c)
        && tried.contains(c)
        && unifyType(m, tried, c)
        && (fixedCode != ANY || m.unify(character, spelled(c)));
  }

  private boolean unifyType(Machine m, CharacterClass tried, int c) {
    if (tried.functor.arity == 0) {
      return m.unify(type, tried.functor.name);
    }
    int argument = tried.argument(c);
    if (fixedArgument != ANY) {
      return argument == fixedArgument;
    }
    return m.unify(
        type, tried.functor.apply(tried.isWeight() ? Int.of(argument) : spelled(argument)));
  }

  private Term spelled(int c) {
    return asChars ? TextTerms.character(c) : Int.of(c);
  }
}
