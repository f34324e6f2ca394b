package dev.aevum.engine.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.VarSource;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TermReaderTest {
  private final Syntax syntax = Syntax.standard();

  private ReadTerm read(String text) {
    return TermReader.parse(text, syntax, new VarSource());
  }

  /** Each line holds a text, two arrows, and its term without operators. */
  private void assertReads(String cases) {
    for (String line : cases.lines().toList()) {
      String[] sides = line.split(" +>>> ", 2);
      ReadTerm read = read(sides[0]);
      Map<Var, String> names = new HashMap<>();
      read.variables().forEach((name, variable) -> names.put(variable, name));
      assertEquals(
          sides[1],
          TermWriter.write(read.term(), syntax, WriteOptions.CANONICAL.withVariableNames(names)),
          line);
    }
  }

  private void assertFault(String text, int offset, String description, String hint) {
    SyntaxError error =
        assertThrows(SyntaxError.class, new TermReader(text, syntax, new VarSource())::next);
    assertEquals(description + " | " + hint, error.description() + " | " + error.hint());
    assertEquals(offset, error.offset());
  }

  @Test
  void readsNumbers() {
    assertReads(
        """
        [0x1F, 0o17, 0b101, 36'Z, 007]   >>> [31,15,5,35,7]
        [0'a, 0''', 0'\\n, 0' , 0'😀]    >>> [97,39,10,32,128512]
        [1_000_000, 2r6, -4r2]           >>> [1000000,1r3,-2]
        [1e10, 1.5E-7, -0.0]             >>> [10000000000.0,1.5e-7,-0.0]
        [1.0Inf, -1.0Inf, 1.5NaN]        >>> [1.0Inf,-1.0Inf,1.5NaN]
        [-1, - 1, -(1), 2-1, 2 - -1]     >>> [-1,-(1),-(1),-(2,1),-(2,-1)]
        -123456789012345678901234567890  >>> -123456789012345678901234567890
        """);
    assertEquals(Int.of(Long.MIN_VALUE), read("-9223372036854775808").term());
    BigInteger huge = BigInteger.valueOf(7).pow(9000);
    assertEquals(Numeric.of(huge), read(huge.toString()).term());
  }

  @Test
  void readsTextAndComments() {
    assertReads(
        """
        'it''s \\x41\\\\101\\\\u00e9\\t' >>> 'it\\'s AAé\\t'
        ["ab", `c`, ""]                 >>> [[97,98],[99],[]]
        größe(Übel, 日本, a/* b */+c)    >>> größe(Übel,日本,+(a,c))
        [{}, {a, b}, '[]', [](x), {}(y)] >>> [{},{','(a,b)},[],[](x),{y}]
        done./* and a comment */        >>> done
        """);
  }

  @Test
  void readsContextsAndAnnotations() {
    assertReads(
        """
        :< C at T                   >>> :<(at(C,T))
        bar(X) :> item during I     >>> :>(bar(X),during(item,I))
        \\+ away(P) th [A, Z]       >>> \\+(th(away(P),[A,Z]))
        X in 1..9                   >>> in(X,..(1,9))
        bus at T + 30               >>> at(bus,+(T,30))
        :^ (face(X), !)             >>> :^(','(face(X),!))
        :# (:< C)                   >>> :#(:<(C))
        [] at T :< G                >>> :<(at([],T),G)
        p at 9:30                   >>> :(at(p,9),30)
        p th [2020-07-01, inf]      >>> th(p,[-(-(2020,7),1),inf])
        X #= 1 #\\/ #\\ B #<==> C   >>> #<==>(#\\/(#=(X,1),#\\(B)),C)
        """);
  }

  @Test
  void acceptsHarmlessTextThatIsoRejects() {
    assertReads(
        """
        [at, in, -, dynamic|th]     >>> [at,in,-,dynamic|th]
        X = in                      >>> =(X,in)
        - = X                       >>> =(-,X)
        :- dynamic at/2, b/2        >>> :-(dynamic(','(/(at,2),/(b,2))))
        f(a :- b, c ; d)            >>> f(:-(a,b),;(c,d))
        [a :- b|c]                  >>> [:-(a,b)|c]
        X = \\+ a, b                >>> ','(=(X,\\+(a)),b)
        [table-4, table/2]          >>> [-(table,4),/(table,2)]
        (a | b), f(c | d)           >>> ','('|'(a,b),f('|'(c,d)))
        """);
  }

  @Test
  void isStrictUnderTheIsoFlag() {
    syntax.setFlag(Atom.of("iso"), Atom.TRUE);
    for (String text :
        List.of("X = in", "- = X", "f(a :- b)", "X = \\+ a", "1_000", "1e3", "'\\e'", "'\\x41'")) {
      assertThrows(SyntaxError.class, () -> read(text), text);
    }
    assertReads("f(-, [in|at], (+) = (:-)) >>> f(-,[in|at],=(+,:-))");
  }

  @Test
  void followsFlagsAndConversions() {
    syntax.setFlag(Atom.of("decimals"), Atom.of("exact"));
    syntax.setFlag(Atom.of("double_quotes"), Atom.of("chars"));
    syntax.convert('&', ',');
    assertReads("[0.19, -2.50, 3.0, 0.5e0, \"ab\", &] >>> [19r100,-5r2,3,0.5e0,[a,b],&]");
    syntax.setFlag(Atom.of("char_conversion"), Atom.of("on"));
    assertReads("f(a & '&') >>> f(a,&)");
  }

  @Test
  void explainsFaults() {
    assertFault(
        "a(1)\nb(2).",
        5,
        "expected an operator or a full stop, but found 'b'",
        "is a full stop missing at the end of line 1?");
    assertFault(
        "a :-\n  b\n  c.",
        11,
        "expected an operator or a full stop, but found 'c'",
        "is a comma missing at the end of line 2?");
    assertFault(
        "f(a b).",
        4,
        "expected ',' or ')', but found 'b'",
        "is a comma or an operator missing before it?");
    assertFault(
        "a = b = c.",
        6,
        "operator priority clash at '='",
        "add parentheses to show what groups with what");
    assertFault(
        "a :-\n  f([1, 2).",
        14,
        "the '[' at line 2, column 5 is not closed",
        "expected ']' before ')'");
    assertFault("f(a)).", 4, "this ')' closes nothing", "remove it, or add its opening bracket");
    assertFault(
        "f (a).",
        2,
        "expected an operator or a full stop, but found '('",
        "remove the space between 'f' and its arguments");
    assertFault(
        "a :- b, .",
        8,
        "expected a term, but found the full stop",
        "remove the comma before it, or add what is missing");
    assertFault(
        "a :- X <= 3.",
        7,
        "expected an operator or a full stop, but found '<='",
        "less than or equal is written =<");
    assertFault(
        "f(a)\n\n",
        4,
        "the text ends in the middle of a clause",
        "end the clause with a full stop");
    assertFault(" /* b", 1, "this comment is never closed", "end it with */");
    assertFault("f('C:\\dir').", 5, "unknown escape sequence \\d", "write \\\\ for a backslash");
  }

  @Test
  void resumesAfterEachFault() {
    TermReader reader =
        new TermReader("a b. one. f('x).\ntwo. '\\q. '. 1r0. “x”. three.", syntax, new VarSource());
    List<String> seen = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      try {
        seen.add(reader.next().term().toString());
      } catch (SyntaxError error) {
        seen.add("@" + error.offset());
      }
    }
    assertEquals(List.of("@2", "one", "@12", "two", "@23", "@30", "@35", "three"), seen);
    assertNull(reader.next());
  }

  @Test
  void recordsPlacesAndVariables() {
    ReadTerm read = read(" at(X, [a, Y]) :- X at _Z, _");
    Compound rule = (Compound) read.term();
    Compound head = (Compound) rule.arg(0);
    Compound list = (Compound) head.arg(1);
    assertEquals(1, read.offset());
    assertEquals(18, read.offsetOfArgument(rule, 1));
    assertEquals(7, read.offsetOfArgument(head, 1));
    assertEquals(11, read.offsetOfArgument((Compound) list.arg(1), 0));
    assertEquals(4, read.offsetOfVariable(read.variables().get("X")));
    assertTrue(read.isFunctional(head));
    assertFalse(read.isFunctional((Compound) ((Compound) rule.arg(1)).arg(0)));
    assertEquals(List.of("X", "Y", "_Z"), List.copyOf(read.variables().keySet()));
    assertEquals(List.of("Y", "_Z"), List.copyOf(read.singletons().keySet()));
    ReadTerm large = read("g(" + "f(1),".repeat(40) + "h( 2))");
    assertEquals(205, large.offsetOfArgument((Compound) ((Compound) large.term()).arg(40), 0));
  }

  @Test
  void readsAndWritesDeepTerms() {
    int depth = 100_000;
    for (String text :
        List.of(
            "f(".repeat(depth) + "a" + ")".repeat(depth),
            "[".repeat(depth) + "a" + "]".repeat(depth),
            "a-(".repeat(depth) + "a-a" + ")".repeat(depth),
            "a" + "+a".repeat(depth),
            "a" + ",a".repeat(depth),
            "\\+ ".repeat(depth) + "\\+a",
            "[" + "1,".repeat(1_000_000) + "1]")) {
      assertTrue(text.equals(TermWriter.writeq(read(text).term(), syntax)), text.substring(0, 9));
    }
  }

  @Test
  void raisesOnlySyntaxErrorsOnRandomText() {
    String[] pieces =
        "a X _ 0 1 0' 0x 2' 99' 1.5 1.0e 1r e r ' \" ` \\ \\x \\u ( ) [ ] { } , | . - = :- \\+ at post /* */ % ! 😀 \uD800 \0 \n .\n &"
            .split(" ", -1);
    syntax.operators().define(Int.of(200), Atom.of("yf"), Atom.of("post"));
    syntax.convert('&', 0x1F600);
    Random random = new Random(7);
    int terms = 0;
    for (int round = 0; round < 20_000; round++) {
      syntax.setFlag(Atom.of("iso"), Atom.of(round % 4 == 0));
      syntax.setFlag(Atom.of("char_conversion"), Atom.of(round % 5 == 0 ? "on" : "off"));
      StringBuilder text = new StringBuilder();
      for (int i = random.nextInt(9); i >= 0; i--) {
        text.append(pieces[random.nextInt(pieces.length)])
            .append(random.nextInt(4) == 0 ? " " : "");
      }
      TermReader reader =
          new TermReader(
              text.append(round % 3 == 0 ? "" : " .").toString(), syntax, new VarSource());
      while (reader.offset() < text.length()) {
        int before = reader.offset();
        try {
          terms += reader.next() == null ? 0 : 1;
        } catch (SyntaxError error) {
          assertTrue(error.offset() >= before && error.offset() <= text.length(), text::toString);
        }
        assertTrue(reader.offset() > before, text::toString);
      }
    }
    assertTrue(terms > 500, "too few texts reach the end of the parser");
  }
}
