% The standard errors, and checks of types that raise them.

:- module(error,
          [ must_be/2, is_of_type/2, instantiation_error/1, uninstantiation_error/1, type_error/2,
            domain_error/2, existence_error/2, existence_error/3, permission_error/3,
            representation_error/1, resource_error/1, syntax_error/1
          ]).

%! instantiation_error(@Culprit)
%  This and the next eight throw the error of their name.
:- properties([instantiation_error/1, type_error/2, domain_error/2, existence_error/2,
               existence_error/3, permission_error/3],
              [never_returns]).
instantiation_error(_) :-
    raise(instantiation_error).
uninstantiation_error(Culprit) :-
    raise(uninstantiation_error(Culprit)).
type_error(Type, Culprit) :-
    raise(type_error(Type, Culprit)).
domain_error(Domain, Culprit) :-
    raise(domain_error(Domain, Culprit)).
existence_error(Kind, Culprit) :-
    raise(existence_error(Kind, Culprit)).
existence_error(Kind, Culprit, Set) :-
    raise(existence_error(Kind, Culprit, Set)).
permission_error(Action, Kind, Culprit) :-
    raise(permission_error(Action, Kind, Culprit)).
representation_error(Limit) :-
    raise(representation_error(Limit)).
resource_error(Resource) :-
    raise(resource_error(Resource)).

%! syntax_error(+Fault)
syntax_error(Fault) :-
    raise(syntax_error(Fault)).

raise(Formal) :-
    throw(error(Formal, _)).

%! must_be(+Type, @Term) is det.
must_be(Type, Term) :-
    (   is_of_type(Type, Term)
    ->  true
    ;   refuse(Type, Term)
    ).

refuse(var, Term) :-
    uninstantiation_error(Term).
refuse(Type, Term) :-
    (   var(Term)
    ;   Type == ground
    ),
    instantiation_error(Term).
refuse(Type, Term) :-
    elements(Type, Element),
    list_or_partial_list(Term),
    '$must_be_list'(Term),
    maplist(must_be(Element), Term).
refuse(acyclic, Term) :-
    domain_error(acyclic_term, Term).
refuse(cyclic, Term) :-
    domain_error(cyclic_term, Term).
refuse(Type, Term) :-
    type_error(Type, Term).

elements(list, any).
elements(proper_list, any).
elements(list(Type), Type).
elements(list_of(Type), Type).
elements(chars, char).
elements(codes, code).

%! is_of_type(+Type, @Term) is semidet.
is_of_type(Type, Term) :-
    (   var(Type)
    ->  instantiation_error(Type)
    ;   elements(Type, Element)
    ->  is_list(Term),
        maplist(is_of_type(Element), Term)
    ;   has_type(Type, Term)
    ->  true
    ;   \+ is_type(Type),
        existence_error(type, Type)
    ).

is_type(between(_, _)).
is_type(oneof(_)).
is_type(Name) :-
    memberchk(Name,
              [ acyclic, atom, atomic, bool, boolean, callable, char, code, compound, constant,
                cyclic, float, ground, integer, list_or_partial_list, negative_integer, nonneg,
                nonvar, number, pair, positive_integer, rational, string, symbol, text, var
              ]).

has_type(any, _).
has_type(acyclic, X) :-
    acyclic_term(X).
has_type(atom, X) :-
    atom(X).
has_type(atomic, X) :-
    atomic(X).
has_type(between(Low, High), X) :-
    (   integer(Low),
        integer(High)
    ->  integer(X)
    ;   number(X)
    ),
    X >= Low,
    (   memberchk(High, [inf, infinite])
    ->  true
    ;   X =< High
    ).
has_type(bool, X) :-
    has_type(boolean, X).
has_type(boolean, X) :-
    has_type(oneof([true, false]), X).
has_type(callable, X) :-
    callable(X).
has_type(char, X) :-
    atom(X),
    atom_length(X, 1).
has_type(code, X) :-
    has_type(between(0, 0x10FFFF), X).
has_type(compound, X) :-
    compound(X).
has_type(constant, X) :-
    atomic(X).
has_type(cyclic, X) :-
    cyclic_term(X).
has_type(float, X) :-
    float(X).
has_type(ground, X) :-
    ground(X).
has_type(integer, X) :-
    integer(X).
has_type(list_or_partial_list, X) :-
    list_or_partial_list(X).
has_type(negative_integer, X) :-
    integer(X),
    X < 0.
has_type(nonneg, X) :-
    integer(X),
    X >= 0.
has_type(nonvar, X) :-
    nonvar(X).
has_type(number, X) :-
    number(X).
has_type(oneof(Choices), X) :-
    nonvar(X),
    \+ \+ memberchk(X, Choices).
has_type(pair, X) :-
    nonvar(X),
    X = _-_.
has_type(positive_integer, X) :-
    integer(X),
    X > 0.
has_type(rational, X) :-
    rational(X).
has_type(string, X) :-
    has_type(text, X).
has_type(symbol, X) :-
    atom(X).
has_type(text, X) :-
    (   atom(X)
    ;   is_of_type(chars, X)
    ;   is_of_type(codes, X)
    ).
has_type(var, X) :-
    var(X).
