% What goals see of the compiler when they run at compile time. It gives the '$loading_' predicates
% in place of the built-ins of the same names; those with lasting effects keep a journal.

:- module(loading,
          [ '$while_loading'/3,
            '$loading_assert'/1, '$loading_asserta'/1, '$loading_assertz'/1,
            '$loading_retract'/1, '$loading_retractall'/1, '$loading_dynamic'/1,
            '$loading_op'/3, '$loading_nb_setval'/2, '$loading_exists_source'/1,
            '$loading_prolog_load_context'/2, '$loading_source_location'/2,
            prolog_load_context/2, source_location/2
          ]).

%! '$while_loading'(+Context, :Goal, -Report) is det.
%  Report is Solved-Effects, where Solved is true or false.
'$while_loading'(Context, Goal, Solved-Effects) :-
    nb_setval('$load_context', Context),
    retractall('$effect'(_)),
    (   call(Goal)
    ->  Solved = true
    ;   Solved = false
    ),
    findall(Effect, retract('$effect'(Effect)), Effects).

lasting(Goal) :-
    call(Goal),
    assertz('$effect'(Goal)).

'$loading_assert'(Clause) :- lasting(assertz(Clause)).
'$loading_asserta'(Clause) :- lasting(asserta(Clause)).
'$loading_assertz'(Clause) :- lasting(assertz(Clause)).
'$loading_retractall'(Head) :- lasting(retractall(Head)).
'$loading_dynamic'(Predicates) :- lasting(dynamic(Predicates)).
'$loading_op'(Priority, Type, Names) :- lasting(op(Priority, Type, Names)).
'$loading_nb_setval'(Key, Value) :- lasting(nb_setval(Key, Value)).

'$loading_retract'(Clause) :-
    retract(Clause),
    assertz('$effect'(ignore(retract(Clause)))).

'$loading_exists_source'(File) :-
    once('$loading_prolog_load_context'('$exists', File)).

'$loading_source_location'(File, Line) :-
    once('$loading_prolog_load_context'(file, File)),
    once('$loading_prolog_load_context'('$line', Line)).

'$loading_prolog_load_context'(Key, Value) :-
    nb_getval('$load_context', Context),
    member(Key-Value, Context).

%! prolog_load_context(?Key, ?Value) is failure.
%! source_location(?File, ?Line) is failure.
%  A compiled program is not being loaded.
prolog_load_context(_, _) :- fail.
source_location(_, _) :- fail.
