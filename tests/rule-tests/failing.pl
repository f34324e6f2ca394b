% Every way in which a test can fail, or be skipped.
:- input(age/2).
:- foreign(score(-points:integer)).

fee(adult, 40) th ['2020-01-01', '2023-12-31'].
fee(adult, 45) th ['2024-01-01', inf].

share(Total, Count, Share) :-
    Share is Total // Count.

loop :- loop.

:- begin_tests(wrong).
test(value, [at('2023-05-01'), Fee == 45]) :- fee(adult, Fee).
test(check, Fee < 10) :- fee(adult, Fee).
test(goal) :-
    Kind = child,
    format("asking <~w>~n\e[2J", [Kind]),
    fee(Kind, Fee),
    Fee > 0.
test(forall_goal) :- forall(member(K, [adult, dog]), fee(K, _)).
test(all, all(X == [a, b])) :- member(X, [b, a]).
test(set, set(X == [a])) :- fee(X, 1).
test(endless, all(X == [1])) :- between(1, inf, X).
test(fail, fail) :- fee(adult, _Fee), X = 1, X > 0.
test(no_error, throws(oops)) :- true.
test(other_error, error(type_error(_, _))) :- throw(oops).
test(case, [forall(member(N, [1, 2])), N == 1]) :- true.
:- end_tests(wrong).

:- begin_tests(errors).
test(in_rule) :- share(1, 0, _).
test(assertion) :- X = 1, assertion(X == 2).
test(halt, [throws(_), cleanup(write(cleaned))]) :- halt.
test(loop, timeout(0.02)) :- catch(loop, _, true).
test(setup, [setup(fee(cat, _)), cleanup(write(cleaned))]) :- true.
test(cleanup, cleanup(throw(late))) :- true.
test(foreign) :- score(_).
test(given, [forall(F = fee(a, 1)), given([F])]) :- true.
test(at, at(_)) :- true.
:- end_tests(errors).

:- begin_tests(skipped).
test(blocked, blocked("no data yet")) :- halt.
test(condition, condition(age(_, _))) :- halt.
test(fixme, fixme(rounding)) :- fail.
test(fixed, fixme(rounding)) :- true.
test(no_case, forall(fail)) :- halt.
test(choice) :- member(_, [a, b]).
test(choice) :- write(unseen).
:- end_tests(skipped).
