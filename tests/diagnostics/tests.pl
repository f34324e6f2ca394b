:- input(age/2).
:- foreign(score(-points:integer)).
fee(40) th ['2020-01-01', inf].

:- begin_tests(options, [nondet]).
test(a, [nodet]) :- true.
test(b, [timeout]) :- true.
test(c, [colour(red)]) :- true.
test(d, [fail, X == 1]) :- fee(X).
test(e, all(X)) :- fee(X).
test(f, at('2020-02-30')) :- true.
test(g, given([fee(1), age(a, 1) th [2021, 2020], score(1) at 2020])) :- true.
test(h, [at(2020), at(2021), timeout(0)]) :- true.
test(Name) :- fee(Name).
test(i) :- fee(Fee), Fe > 1.
test(j) :- fee(1) 2.
test(k).
:- end_tests(option).

:- begin_tests(meaning).
:- time_domain(datetime).
user:fee(1).
age(ada, 30).
:- end_tests(meaning).

:- end_tests(stray).

:- begin_tests(meaning).
test(a) :- true.
