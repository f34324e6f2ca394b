% aevum: allow(singleton) the comment may stand above,
above(X).
beside(X). % aevum: allow(singleton) after the full stop,
not_the_next(X).
inside(X) :-
    % aevum: allow(undefined) or inside.
    missing(X).

% aevum: allow(undefined)
another_kind(X).

quoted(X, '% aevum: allow(singleton)', 0''', "'").
after_a_code(X, 0'") :- % aevum: allow(singleton)
    true.

% aevum: allow(unknown_flag)
:- set_prolog_flag(colour, red).

% aevum: allow(singelton)
misspelt.
% aevum: allow singleton
malformed.

% aevum: allow(gap, a)
:- facts(rate/2, [key([1])]).
rate(a, 1) th [2000, 2001].
rate(a, 2) th [2003, inf].
rate(b, 1) th [2000, 2001]. % aevum: allow(gap)
rate(b, 2) th [2003, inf].
rate(c, 1) th [2000, 2001]. % aevum: allow(gap, c, 1999)
rate(c, 2) th [2003, inf].
