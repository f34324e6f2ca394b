% The goals that the compiler expands in line, as predicates for meta-calls to find. Each body is
% that expansion, not a recursion.

:- module(control,
          [ true/0, fail/0, false/0, (!)/0, repeat/0, (\+)/1, not/1, once/1, ignore/1, forall/2,
            (=)/2, (\=)/2, (==)/2, (\==)/2, (@<)/2, (@>)/2, (@=<)/2, (@>=)/2,
            (is)/2, (<)/2, (>)/2, (=<)/2, (>=)/2, (=:=)/2, (=\=)/2,
            var/1, nonvar/1, atom/1, number/1, integer/1, float/1, rational/1, atomic/1,
            compound/1, callable/1, '$eligible'/1, ($)/0, ($)/1
          ]).

:- meta_predicate(\+(0)).
:- meta_predicate(not(0)).
:- meta_predicate($(0)).
:- meta_predicate(once(0)).
:- meta_predicate(ignore(0)).
:- meta_predicate(forall(0, 0)).

:- properties(true/0, [iso, logical, untraced]).
:- properties([fail/0, false/0], [iso, logical]).
:- properties((!)/0, [iso, untraced]).
true.
fail :- fail.
false :- fail.
!.

:- properties(repeat/0, [iso]).
repeat.
repeat :- repeat.

:- properties((\+)/1, [iso, hides_repeats, negation]).
:- properties(not/1, [hides_repeats, negation]).
:- properties(once/1, [iso, hides_repeats, untraced]).
:- properties(ignore/1, [hides_repeats]).
:- properties(forall/2, [hides_repeats, forall]).
\+ Goal :- \+ Goal.
not(Goal) :- \+ Goal.
once(Goal) :- once(Goal).
ignore(Goal) :- ignore(Goal).
forall(Condition, Action) :-
    forall(( Condition,
             '$time_guard_goal'(any_solution, [], Action)
           ),
           Action).

%! $ is det.
%! $(:Goal) is det.
%  Claims of determinism. Only that Goal succeeds is checked.
($).

$(Goal) :-
    (   call(Goal)
    ->  true
    ;   throw(error(determinism_error(Goal, det, fail, guard_in_caller), _))
    ).

:- properties((=)/2, [iso, logical, test]).
:- properties([(\=)/2, (==)/2, (\==)/2, (@<)/2, (@>)/2, (@=<)/2, (@>=)/2], [iso, test]).
:- properties((is)/2, [iso, functional, test]).
:- properties([(<)/2, (>)/2, (=<)/2, (>=)/2, (=:=)/2, (=\=)/2],
              [iso, functional, reads_dates, test]).
X = Y :- X = Y.
X \= Y :- X \= Y.
X == Y :- X == Y.
X \== Y :- X \== Y.
X @< Y :- X @< Y.
X @> Y :- X @> Y.
X @=< Y :- X @=< Y.
X @>= Y :- X @>= Y.
X is Y :- X is Y.
X < Y :- X < Y.
X > Y :- X > Y.
X =< Y :- X =< Y.
X >= Y :- X >= Y.
X =:= Y :- X =:= Y.
X =\= Y :- X =\= Y.

:- properties([var/1, nonvar/1], [iso, reflective]).
:- properties([atom/1, number/1, integer/1, float/1, atomic/1, compound/1, callable/1], [iso]).
var(X) :- var(X).
nonvar(X) :- nonvar(X).
atom(X) :- atom(X).
number(X) :- number(X).
integer(X) :- integer(X).
float(X) :- float(X).
rational(X) :- rational(X).
atomic(X) :- atomic(X).
compound(X) :- compound(X).
callable(X) :- callable(X).

%! '$eligible'(?Descriptor) is nondet.
%  Once for each instance of the top unit's descriptor that its temporal conditions give. An
%  instance of another one is left out, so that checking a unit again adds no answers.
'$eligible'(Descriptor) :-
    (   '$being_checked'
    ->  true
    ;   ground(Descriptor)
    ->  \+ \+ ( '$begin_check', Descriptor )
    ;   findall(Descriptor, ( '$begin_check', Descriptor ), Found),
        '$most_general'(Found, Instances),
        member(Descriptor, Instances)
    ).
