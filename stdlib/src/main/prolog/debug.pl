% Looking at a program as it runs.

:- module(debug,
          [ assertion/1, '$assertion_failed'/1, debug/1, debug/3, nodebug/1, debugging/1, time/1,
            listing/1
          ]).

:- meta_predicate(assertion(0)).
:- meta_predicate(time(0)).

%! assertion(:Goal) is det.
%  Binds nothing, and raises an error if Goal fails.
assertion(Goal) :-
    (   \+ Goal
    ->  '$assertion_failed'(Goal)
    ;   true
    ).

'$assertion_failed'(Goal) :-
    throw(error(assertion_failed(Goal), _)).

%! debug(+Topic) is det.
%! nodebug(+Topic) is det.
%! debug(+Topic, +Format, +Arguments) is det.
%! debugging(+Topic) is failure.
%  No topic is ever on.
debug(_).
nodebug(_).
debug(_, _, _).
debugging(_) :-
    fail.

%! time(:Goal) is nondet.
%  Tells the error stream what Goal has used so far, at each solution, or when it has none.
time(Goal) :-
    usage(Start),
    (   catch(Goal, Ball, (report(Start), throw(Ball)))
    *-> report(Start)
    ;   report(Start),
        fail
    ).

usage(Inferences-Seconds) :-
    statistics(inferences, Inferences),
    statistics(cputime, Seconds).

report(Inferences0-Seconds0) :-
    usage(Inferences1-Seconds1),
    Inferences is Inferences1 - Inferences0,
    Seconds is Seconds1 - Seconds0,
    format(user_error, '% ~D inferences, ~3f CPU seconds~n', [Inferences, Seconds]).

%! listing(+Predicates) is det.
%  Takes a name, an indicator, a head, or a list of these.
:- properties(listing/1, [output]).
listing(Predicates) :-
    (   is_list(Predicates)
    ->  maplist(listing, Predicates)
    ;   pattern(Predicates, Indicator, Head),
        forall(current_predicate(Indicator), list_predicate(Indicator, Head))
    ).

pattern(Given, Indicator, Head) :-
    must_be(callable, Given),
    (   atom(Given)
    ->  Indicator = Given/_
    ;   Given = _/_
    ->  Indicator = Given
    ;   Given = Name//Written
    ->  Arity is Written + 2,
        Indicator = Name/Arity
    ;   functor(Given, Name, Arity),
        Indicator = Name/Arity,
        Head = Given
    ).

list_predicate(Name/Arity, Head) :-
    functor(Head, Name, Arity),
    (   predicate_property(Head, dynamic)
    ->  format(':- dynamic ~q.~n~n', [Name/Arity]),
        '$clauses'(Head, Clauses),
        maplist(portray_clause, Clauses)
    ;   format('% ~q is compiled; declare it dynamic to list it.~n', [Name/Arity])
    ),
    nl.
