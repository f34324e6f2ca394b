% Tests see what their module keeps private, and change neither its timeline nor its operators.
:- module(modules, [open/0]).
:- use_module(library(plunit)).
:- dynamic(count/1).

open th [2000, inf] :- secret.

:- begin_tests(inside).
:- use_module(helpers/greeting).
:- ensure_loaded(helpers/plain).
:- op(200, xfx, th).
:- set_prolog_flag(double_quotes, atom).
test(private) :- secret.
test(asserts_the_modules_own, N == 1) :- assertz(count(1)), counted(N).
test(helpers, G-P == "hello"-1) :- greeting(G), plain(P).
test(timeline, [at('2020-08-01'), T == 2020]) :- now(T), open at '2001-01-01'.
test(text, T == [0'a]) :- text(T).
:- end_tests(inside).

secret th [1990, inf].
counted(N) :- count(N).
text("a").

:- begin_tests(second).
:- ensure_loaded(helpers/plain).
test(shares_a_helper_file) :- plain(1).
:- end_tests(second).
