% Start-up goals run in order, each where it was written.
:- dynamic(step/1).
:- use_module(library(lists)).
:- use_module(parts/counter).
:- initialization(assertz(step(last))).
:- assertz(step(first)).

tally(global).

:- unit(shelf).
:- dynamic(book/1).
:- assertz(book(atlas)).

%? step(S).
%= S = first
%= S = last
%? shelf :> book(B).
%= B = atlas
%? count(N), tally(T).
%= N = 1, T = global
%? X = (a then b), X =.. L.
%= X = a then b, L = [then,a,b]
