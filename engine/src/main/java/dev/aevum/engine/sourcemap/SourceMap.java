package dev.aevum.engine.sourcemap;

import dev.aevum.runtime.link.Constants;
import dev.aevum.runtime.machine.Shared;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.TermDecoder;
import dev.aevum.runtime.term.TermEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The sites of a traced program, by number. */
public final class SourceMap implements Shared {
  private static final int CALL = 0;
  private static final int CLAUSE = 1;
  private static final int ROWS = 2;
  private static final int STORED = 3;

  private final List<Site> sites = new ArrayList<>();
  private final Map<String, Places> stored = new HashMap<>();

  /** Reads what {@link #encode} wrote. */
  public SourceMap(byte[] bytes) {
    for (TermDecoder in = new TermDecoder(bytes); in.hasMore(); ) {
      Site site = read(in);
      sites.add(site);
      if (site instanceof Site.Stored first) {
        stored.put(first.unit() + " " + first.functor(), first.places());
      }
    }
  }

  public Site site(int number) {
    return sites.get(number);
  }

  /** Where the first clauses of a dynamic predicate were written; null if it had none. */
  public @Nullable Places stored(int unit, Functor functor) {
    return stored.get(unit + " " + functor);
  }

  public static byte[] encode(List<Site> sites) {
    TermEncoder out = new TermEncoder();
    for (Site site : sites) {
      write(site, out);
    }
    return out.toBytes();
  }

  private static void write(Site site, TermEncoder out) {
    if (site instanceof Site.Call call) {
      out.number(CALL);
      out.term(Atom.of(call.role().name()));
      write(Objects.requireNonNull(call.place()), out);
      out.text(call.written());
      out.number(call.clauses().size());
      for (int clause : call.clauses()) {
        out.number(clause);
      }
    } else if (site instanceof Site.Clause clause) {
      out.number(CLAUSE);
      out.term(clause.head());
      out.term(clause.unit());
      write(clause.place(), out);
      out.number(clause.isRule() ? 1 : 0);
      out.number(clause.indefinite() ? 1 : 0);
      out.number(clause.start());
      out.number(clause.end());
      out.text(Objects.requireNonNullElse(clause.note(), ""));
    } else if (site instanceof Site.Rows rows) {
      out.number(ROWS);
      out.term(rows.unit);
      out.block(rows.places.bytes);
    } else if (site instanceof Site.Stored first) {
      out.number(STORED);
      out.number(first.unit());
      out.term(first.functor().indicator());
      out.block(first.places().bytes);
    }
  }

  private static void write(Place place, TermEncoder out) {
    out.term(Atom.of(place.file()));
    out.number(place.line());
    out.number(place.isRow() ? 1 : 0);
  }

  private static Site read(TermDecoder in) {
    return switch ((int) in.number()) {
      case CALL ->
          new Site.Call(Role.valueOf(((Atom) in.term()).name), place(in), in.text(), numbers(in));
      case CLAUSE ->
          new Site.Clause(
              in.term(),
              in.term(),
              place(in),
              in.number() != 0,
              in.number() != 0,
              in.number(),
              in.number(),
              note(in.text()));
      case ROWS -> new Site.Rows(in.term(), new Places(in.block()));
      default ->
          new Site.Stored((int) in.number(), Constants.functor(in.term()), new Places(in.block()));
    };
  }

  private static @Nullable String note(String text) {
    return text.isEmpty() ? null : text;
  }

  private static Place place(TermDecoder in) {
    return new Place(((Atom) in.term()).name, (int) in.number(), in.number() != 0);
  }

  private static List<Integer> numbers(TermDecoder in) {
    List<Integer> numbers = new ArrayList<>();
    for (long count = in.number(); count > 0; count--) {
      numbers.add((int) in.number());
    }
    return numbers;
  }
}
