% Every option, where it holds; and the rules' own test/1, which stays theirs.
:- set_prolog_flag(decimals, exact).
:- input(income/2).
:- foreign(score(+person:atom, -points:integer)).
:- dynamic(seen/1).
:- assertz(seen(start)).
:- initialization(main, main).

main :- halt(7).

test(own).

rate(0.19) th ['2007-01-01', '2020-06-30'].
rate(0.16) th ['2020-07-01', '2020-12-31'].
rate(0.19) th ['2021-01-01', inf].

poor(Person) :- income(Person, Amount), Amount < 1000.

:- unit(shop(Name)).
name(Name).

:- begin_tests(in_unit).
test(asks_the_unit, Name == corner) :- shop(corner) :> name(Name).
:- end_tests(in_unit).

sign(Name).
:- unit([]).

:- begin_tests(outcomes).
:- op(700, xfx, is_twice).
A is_twice B :- A =:= 2 * B.

test(plain) :- 4 is_twice 2.
test(own_test) :- user:test(own).
test(unit_goes_on, S == a) :- shop(a) :> sign(S).
test(true, [true(X == 1), true(Y > X)]) :- X = 1, Y = 2.
test(variant, X =@= f(_, _)) :- functor(X, f, 2).
test(all, all(X == [b, a, b])) :- member(X, [b, a, b]).
test(set, set(X == [b, a])) :- member(X, [a, b, a]).
test(fail, fail) :- member(c, [a]).
test(throws, throws(ball(_))) :- throw(ball(1)).
test(error, error(type_error(evaluable, _))) :- atom_to_term(a, A, _), _ is A.
test(nondet, nondet) :- member(_, [a, b]).
test(meta, L == [4]) :- findall(X, (member(X, [3, 4]), call(is_twice, X, 2)), L).
test(lambda, L == [2, 3]) :- maplist([X, Y]>>(Y is X + 1), [1, 2], L).
test(constrained_case, [forall(X #> 3), fail]) :- X = 1.
test(setup, [setup(X = 1), cleanup(must_be(integer, Y)), Y == 2]) :- Y is X + 1.
:- end_tests(outcomes).

:- begin_tests(time, [at('2020-08-01'), given([income(ada, 900)])]).
test(of_block, R == 0.16) :- rate(R).
test(of_test, [at('2019-01-01'), R == 0.19]) :- rate(R).
test(unquoted, [at(2020-07-01), T == '2020-07-01']) :- now(T).
test(year, [at(2020), T == '2020-01-01']) :- now(T).
test(cases, [forall(member(D-E, ['2020-06-30'-0.19, '2020-07-01'-0.16])), at(D), R == E]) :- rate(R).
test(given, [given([income(bob, 5) th [2020, 2020], income(cy, 5) at '2020-08-02']), all(P == [ada, bob])]) :-
    poor(P).
test(periods, [given([income(bob, 5) th [2020, 2021]]), all(P == [['2020-01-01', '2021-12-31']])]) :-
    poor(bob) during P.
test(given_is_gone, all(P == [ada])) :- poor(P).
test(foreign, [given([score(ada, 7), score(bob, 2)]), all(S == [2])]) :- score(bob, S).
:- end_tests(time).

:- begin_tests(isolation, [setup(assertz(seen(block)))]).
:- assertz(seen(directive)).
test(changes) :-
    retractall(seen(_)),
    nb_setval(key, 1),
    op(200, xfx, left),
    set_prolog_flag(unknown, fail).
test(sees_none, all(X == [start, directive, block])) :-
    \+ nb_current(key, _),
    \+ current_op(_, _, left),
    current_prolog_flag(unknown, error),
    seen(X).
:- end_tests(isolation).

:- initialization(run_tests).
