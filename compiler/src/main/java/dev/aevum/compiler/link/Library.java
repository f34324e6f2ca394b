package dev.aevum.compiler.link;

import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.TermDecoder;
import dev.aevum.runtime.term.TermEncoder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The symbol table of a library. */
public final class Library {

  private static final class Standard {
    static final Library LIBRARY =
        decode(Image.read(Objects.requireNonNull(Library.class.getClassLoader()), Image.SYMBOLS));

    private Standard() {}
  }

  private final Map<Functor, Symbol> symbols = new LinkedHashMap<>();

  public Library(List<Symbol> all) {
    for (Symbol symbol : all) {
      if (symbols.put(symbol.functor(), symbol) != null) {
        throw new IllegalArgumentException("the library defines " + symbol.functor() + " twice");
      }
    }
  }

  /** The standard library on the compiler's class path. */
  public static Library standard() {
    return Standard.LIBRARY;
  }

  public @Nullable Symbol find(Functor functor) {
    return symbols.get(functor);
  }

  public Collection<Functor> exported() {
    return Collections.unmodifiableSet(symbols.keySet());
  }

  public byte[] encode() {
    TermEncoder out = new TermEncoder();
    for (Symbol symbol : symbols.values()) {
      out.term(symbol.functor().name);
      out.number(symbol.functor().arity);
      out.text(symbol.routine().owner());
      out.text(symbol.routine().name());
      out.text(symbol.routine().descriptor());
      out.number(symbol.routine().generated() ? 1 : 0);
      for (MachineRegister register : MachineRegister.values()) {
        out.number(symbol.reads().contains(register) ? 1 : 0);
      }
      out.text(symbol.meta());
      out.number(symbol.properties().size());
      symbol.properties().stream().sorted().forEach(property -> out.text(property.name()));
    }
    return out.toBytes();
  }

  private static Library decode(byte[] bytes) {
    TermDecoder in = new TermDecoder(bytes);
    List<Symbol> all = new ArrayList<>();
    while (in.hasMore()) {
      Functor functor = ((Atom) in.term()).functor((int) in.number());
      Routine routine = new Routine(in.text(), in.text(), in.text(), in.number() == 1);
      Set<MachineRegister> reads = EnumSet.noneOf(MachineRegister.class);
      for (MachineRegister register : MachineRegister.values()) {
        if (in.number() == 1) {
          reads.add(register);
        }
      }
      String meta = in.text();
      Set<Property> properties = EnumSet.noneOf(Property.class);
      for (long count = in.number(); count > 0; count--) {
        properties.add(Property.valueOf(in.text()));
      }
      all.add(new Symbol(functor, routine, reads, meta, properties));
    }
    return new Library(all);
  }
}
