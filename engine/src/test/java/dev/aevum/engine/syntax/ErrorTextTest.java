package dev.aevum.engine.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aevum.runtime.term.VarSource;
import org.junit.jupiter.api.Test;

class ErrorTextTest {
  @Test
  void describesBalls() {
    String cases =
        """
        error(type_error(integer, 'A'), _) >>> type error: expected an integer, but found 'A'
        error(domain_error(io_mode, x), context(open/3, 'try read')) >>> domain error: expected an io mode, but found x in open/3 (try read)
        error(existence_error(procedure, f/1), _) >>> unknown procedure f/1
        error(permission_error(modify, static_procedure, f/1), _) >>> no permission to modify the static procedure f/1
        error(evaluation_error(zero_divisor), _) >>> arithmetic error: division by zero
        error(odd(1), here) >>> odd(1) (here)
        oops("ab") >>> uncaught exception: oops([97, 98])
        """;
    Syntax syntax = Syntax.standard();
    for (String line : cases.lines().toList()) {
      String[] sides = line.split(" >>> ", 2);
      assertEquals(
          sides[1],
          ErrorText.describe(TermReader.parse(sides[0], syntax, new VarSource()).term(), syntax));
    }
  }
}
