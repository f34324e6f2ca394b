package dev.aevum.runtime.term;

/** Makes the ISO error terms. */
public final class Errors {
  public static final Functor ERROR = Functor.of("error", 2);
  public static final Functor CONTEXT = Functor.of("context", 2);

  private Errors() {}

  /** The error {@code error(Formal, _)}. */
  public static PrologError of(Term formal) {
    return new PrologError(ERROR.apply(formal, new Var(0)));
  }

  /** The error {@code error(Formal, context(_, Cause))}, where the cause is words for a person. */
  public static PrologError of(Term formal, String cause) {
    return new PrologError(ERROR.apply(formal, CONTEXT.apply(new Var(0), Atom.of(cause))));
  }

  public static PrologError instantiation() {
    return of(Atom.of("instantiation_error"));
  }

  public static PrologError uninstantiation(Term culprit) {
    return of(Compound.of("uninstantiation_error", culprit));
  }

  /** An instantiation error if the culprit is unbound, else a type error. */
  public static PrologError expected(String type, Term culprit) {
    return culprit.deref() instanceof Var ? instantiation() : type(type, culprit);
  }

  public static PrologError type(String type, Term culprit) {
    return of(Compound.of("type_error", Atom.of(type), culprit));
  }

  public static PrologError domain(String domain, Term culprit) {
    return of(Compound.of("domain_error", Atom.of(domain), culprit));
  }

  public static PrologError domain(String domain, Term culprit, String cause) {
    return of(Compound.of("domain_error", Atom.of(domain), culprit), cause);
  }

  public static PrologError existence(String kind, Term culprit) {
    return of(Compound.of("existence_error", Atom.of(kind), culprit));
  }

  public static PrologError permission(String action, String kind, Term culprit) {
    return of(Compound.of("permission_error", Atom.of(action), Atom.of(kind), culprit));
  }

  public static PrologError representation(String limit) {
    return of(Compound.of("representation_error", Atom.of(limit)));
  }

  public static PrologError evaluation(String fault) {
    return of(Compound.of("evaluation_error", Atom.of(fault)));
  }

  public static PrologError resource(String resource, String cause) {
    return of(Compound.of("resource_error", Atom.of(resource)), cause);
  }

  public static PrologError syntax(String fault) {
    return of(Compound.of("syntax_error", Atom.of(fault)));
  }
}
