:- module(stack, [push/1, size/1, twice/1, where/2, each/2, parse/2, last/2, op(700, xfx, onto)]).

:- op(200, xfy, ~~).
:- dynamic item/1, rule/1.
:- meta_predicate twice(0), where(:, -), each(1, ?).

rule(X) :- secret(X).

push(X) :- assertz(item(X)).
size(N) :- aggregate_all(count, item(_), N).
twice(Goal) :- Goal, call(Goal).
where(Module:_, Module).
each(Closure, List) :- maplist(Closure, List).
last(_, mine).

secret(stack).

:- table reaches/2.

reaches(X, Y) :- reaches(Y, X).
reaches(a, a).

pair(a ~~ b).

parse(Tokens, N) :- Body = (ones(N), [end]), phrase(Body, Tokens).

ones(N) --> [1], !, ones(M), { N is M + 1 }.
ones(0) --> [].

%? last([a], X).
%= X = mine
