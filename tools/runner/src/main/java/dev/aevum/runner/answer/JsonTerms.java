package dev.aevum.runner.answer;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aevum.engine.toplevel.Solution;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Meter;
import dev.aevum.runtime.term.Ratio;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Writes a term of any depth as a JSON value. */
public final class JsonTerms {
  private static final int BYTES_PER_VALUE = 32;

  private final JsonGenerator json;
  private final Solution answer;
  private long written;
  private final Deque<Open> path = new ArrayDeque<>();
  private final Set<Compound> onPath = Collections.newSetFromMap(new IdentityHashMap<>());

  /** A compound whose elements or arguments are being written. */
  private record Open(Compound term, boolean isList, Iterator<Term> parts) {}

  JsonTerms(JsonGenerator json, Solution answer) {
    this.json = json;
    this.answer = answer;
  }

  /** A term as a JSON text of its own. */
  public static String text(Term term, Solution answer) {
    return JsonText.value(json -> new JsonTerms(json, answer).write(term));
  }

  void write(Term term) throws IOException {
    begin(term.deref());
    while (!path.isEmpty()) {
      Open open = path.getFirst();
      if (open.parts.hasNext()) {
        begin(open.parts.next().deref());
      } else {
        json.writeEndArray();
        if (!open.isList) {
          json.writeEndObject();
        }
        onPath.remove(path.removeFirst().term);
      }
    }
  }

  private void begin(Term term) throws IOException {
    if (++written % Meter.BATCH == 0) {
      Meter.charge(Meter.BATCH, written * BYTES_PER_VALUE);
    }
    if (!(term instanceof Compound compound)) {
      leaf(term);
      return;
    }
    if (!onPath.add(compound)) {
      throw new CommandFailure(ExitStatus.ERROR, "an answer is cyclic, which JSON cannot show");
    }
    boolean isList =
        term instanceof Cons && !continuesPartialList(term) && Cons.end(term) == Atom.NIL;
    if (!isList) {
      json.writeStartObject();
      json.writeStringField("functor", compound.functor.name.name);
      json.writeFieldName("args");
    }
    json.writeStartArray();
    List<Term> parts = isList ? Cons.elements(term) : Arrays.asList(Compound.argumentsOf(term));
    path.addFirst(new Open(compound, isList, parts.iterator()));
  }

  /** Looking for the end again from every cell would take quadratic time. */
  private boolean continuesPartialList(Term term) {
    Open parent = path.peekFirst();
    return parent != null
        && !parent.isList
        && parent.term instanceof Cons cell
        && cell.tail.deref() == term;
  }

  private void leaf(Term term) throws IOException {
    if (term == Atom.NIL) {
      json.writeStartArray();
      json.writeEndArray();
    } else if (term instanceof Atom atom) {
      json.writeString(atom.name);
    } else if (term instanceof Ratio ratio) {
      rational(ratio);
    } else if (term.isInteger() || term instanceof Real real && Double.isFinite(real.value)) {
      json.writeNumber(answer.text(term));
    } else if (term instanceof Var variable) {
      json.writeStartObject();
      json.writeStringField("variable", answer.name(variable));
      json.writeEndObject();
    } else {
      json.writeString(answer.text(term));
    }
  }

  private void rational(Ratio ratio) throws IOException {
    BigDecimal decimal = ratio.toDecimal();
    if (decimal != null) {
      json.writeNumber(decimal.toPlainString());
    } else {
      json.writeStartObject();
      json.writeNumberField("numerator", ratio.numerator());
      json.writeNumberField("denominator", ratio.denominator());
      json.writeEndObject();
    }
  }
}
