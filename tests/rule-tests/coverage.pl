% A clause is used when it answers, commits or raises; being tried is not enough.
:- facts(zone/2, 'zones.csv', [columns([name:atom, number:integer])]).
:- facts(spare/2, 'zones.csv', [columns([name:atom, number:integer])]).
:- table(reach/2).
:- dynamic(note/1).
:- initialization(at_start).

at_start.
note(uncounted).

size(N, small) :- N < 10.
size(N, large) :- N >= 10.

allowed(X) :- X < 0, !, fail.
allowed(X) :- X > 99, throw(too_large).
allowed(_).

rate(19) th [2007, 2019].
rate(16) th [2020, 2020].
grace th [Y, Y + 1] :- moved(Y).
moved(1990).

reach(A, C) :- reach(A, B), road(B, C).
reach(A, B) :- road(A, B).
road(a, b). road(b, c). road(x, y).

n(1). n(2). n(3). n(4). n(5). n(6). n(7). n(8). n(9). n(10). n(11). n(12). n(13).
n(14). n(15). n(16). n(17). n(18). n(19). n(20). n(21). n(22). n(23). n(24). n(25).
m(1). m(2). m(3). m(4). m(5). m(6). m(7). m(8). m(9). m(10). m(11). m(12). m(13).
m(14). m(15). m(16). m(17). m(18). m(19). m(20). m(21). m(22). m(23). m(24). m(25).

:- unit(relief) th [2020, 2020].
rate(5).

:- theory(old).
bonus(1).
bonus(2).
:- theory(new).
bonus(3).
:- unit([]).

:- begin_tests(some).
unused_helper.
test(size, all(S == [large])) :- size(50, S).
test(cut, fail) :- allowed(-1).
test(raise, throws(too_large)) :- allowed(100).
test(dated, [at(2020), all(R == [16])]) :- rate(R).
test(expired, [at(2020), fail]) :- grace.
test(tabled, set(X == [b, c])) :- reach(a, X).
test(data) :- zone(north, 1), n(25), \+ m(0), \+ spare(west, _).
test(theory, nondet) :- demo(old \/ new, bonus(1)).
:- end_tests(some).
