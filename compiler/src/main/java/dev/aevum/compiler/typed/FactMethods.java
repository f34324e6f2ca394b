package dev.aevum.compiler.typed;

import static dev.aevum.compiler.typed.JavaLayout.body;
import static dev.aevum.compiler.typed.JavaLayout.call;
import static dev.aevum.compiler.typed.JavaLayout.comment;
import static dev.aevum.compiler.typed.JavaLayout.each;
import static dev.aevum.compiler.typed.JavaLayout.tags;

import dev.aevum.engine.quantity.TypedArgument;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The source of the nested class whose methods make the facts of typed inputs. */
final class FactMethods {
  private static final String CLASS =
      """

      /** Makes facts for {@link #given}. One always holds, unless {@link Fact#during} dates it. */
      public static final class %1$s {
        private %1$s() {}
      %2$s
        private static void expect(RuleBase rules, String input, String... expected) {
          for (dev.aevum.api.TypedInput declared : rules.typedInputs()) {
            List<String> found = Values.map(declared.parameters(), Object::toString);
            if (declared.name().equals(input) && found.equals(List.of(expected))) {
              return;
            }
          }
          throw new IllegalArgumentException(
              "the class was generated for the input "
                  + (input + "(" + String.join(", ", expected) + ")")
                  + ", which the rule base does not declare");
        }
      }
      """;

  private final String name;
  private final List<Signature> inputs;
  private final JavaTypes types;

  FactMethods(String name, List<Signature> inputs, JavaTypes types) {
    this.name = name;
    this.inputs = inputs;
    this.types = types;
  }

  /** Statements that refuse a rule base whose inputs have other arguments. */
  String expectations() {
    StringBuilder out = new StringBuilder();
    for (Signature input : inputs) {
      List<String> values = new ArrayList<>(List.of("rules", JavaText.literal(input.name())));
      values.addAll(each(input.arguments(), argument -> JavaText.literal(argument.toString())));
      out.append(call(name + ".expect", values)).append(";\n");
    }
    return out.toString();
  }

  /** Empty if there are no typed inputs. */
  String source() throws TypedClassException {
    Map<String, String> names =
        JavaNames.variables(inputs.stream().map(Signature::name).distinct().toList());
    StringBuilder methods = new StringBuilder();
    for (Signature input : inputs) {
      methods.append(method(input, "public static Fact " + names.get(input.name())));
    }
    return inputs.isEmpty() ? "" : CLASS.formatted(name, JavaLayout.indent(methods.toString(), 2));
  }

  private String method(Signature input, String head) throws TypedClassException {
    List<TypedArgument> arguments = input.arguments();
    JavaTypes.checkWidth("the input " + input.name(), arguments, 0);
    Map<String, String> names = JavaNames.variables(each(arguments, TypedArgument::name));
    List<String> values = new ArrayList<>(List.of(JavaText.literal(input.name())));
    values.addAll(each(arguments, argument -> Objects.requireNonNull(names.get(argument.name()))));
    return comment("Makes a fact of", input, tags(arguments, names) + " * @return the fact\n")
        + call(head, each(arguments, in -> types.parameter(in.type()) + " " + names.get(in.name())))
        + body(call("Fact.of", values));
  }
}
