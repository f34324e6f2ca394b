:- module(counter, [count/1, op(600, xfy, then)]).
:- dynamic(count/1).
:- initialization(start).

start :-
    tally(N),
    assertz(count(N)).

tally(1).

%? count(N).
%= N = 1
%? tally(_).
%! existence_error(procedure,tally/1)
