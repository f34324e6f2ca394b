:- dynamic(stored/2).

first(1, one) :- !.
first(_, other).

stored(1, one) :- !.
stored(_, other).

seen(1, Y, R) :-
    (   var(Y)
    ->  R = late
    ;   R = woken
    ).

digit(1).
digit(2).
digit(3).

rate(10) th [2000, 2009].
rate(20) th [2010, inf].

%? freeze(X, Y = 1).
%= freeze(X,Y=1)
%? freeze(X, (Y = 1, Z = 2)), frozen(X, G), X = go.
%= X = go, Y = 1, Z = 2, G = freeze(go,(1=1,2=2))
%? frozen(_, G).
%= G = true
%? freeze(X, Y is X + 1), X = 1, Z is Y * 2.
%= X = 1, Y = 2, Z = 4
%? freeze(X, write(a)), freeze(X, write(b)), X = Y, write(c), Y = 1, write(d).
%> cabd
%= X = 1, Y = 1
%? freeze(X, Y = 1), seen(X, Y, R).
%= X = 1, Y = 1, R = woken
%? freeze(X, member(Y, [a, b])), X = 1.
%= X = 1, Y = a
%= X = 1, Y = b

% A woken goal runs before a cut, a negation or a collection sees the binding.
%? freeze(X, X > 1), first(X, R), X = 2.
%= X = 2, R = other
%? freeze(X, X > 1), stored(X, R), X = 2.
%= X = 2, R = other
%? assertz((stored(X, Y) :- X = 5, nonvar(Y))), freeze(A, B = 1), clause(stored(A, B), (P, Q)), P, Q, !.
%= A = 5, B = 1, P = (5=5), Q = nonvar(1)
%? freeze(X, X > 1), once(digit(X)).
%= X = 2
%? freeze(_X, fail), \+ _X = 1, _X \= 1.
%= true
%? findall(X, ( freeze(X, X > 1), digit(X) ), L).
%= L = [2,3]
%? freeze(_X, _X > 1), findall(_X, digit(_X), L), aggregate_all(count, digit(_X), N).
%= L = [2,3], N = 2
%? freeze(_X, member(Y, [a, b])), findall(Y, _X = 1, L).
%= L = [a,b]
%? freeze(_X, _X > 1), forall(digit(_X), _X >= 2).
%= true
%? catch(( freeze(X, throw(oops)), X = 1 ), Ball, true).
%= Ball = oops

%? when(ground(X + Y), Z is X + Y), X = 1, Y = W * 2, var(Z), W = 3.
%= X = 1, Y = 3*2, Z = 7, W = 3
%? when((nonvar(X) ; nonvar(Y)), write(once)), X = 1, Y = 2.
%> once
%= X = 1, Y = 2
%? when(?=(X, Y), R = decided), X = f(A), Y = f(B), var(R), A = B.
%= X = f(B), Y = f(B), R = decided, A = B
%? when((nonvar(X), nonvar(Y)), true), X = 1.
%= X = 1, when((nonvar(1),nonvar(Y)),true)
%? when(_, true).
%! instantiation_error
%? when(atom(a), true).
%! domain_error(when_condition,atom(a))

% A goal keeps the time and the context of its posting, in copies too.
%? freeze(X, rate(R)) at 2005, X = go.
%= X = go, R = 10
%? findall(A - B, freeze(A, rate(B)) at 2005, [go - R]).
%= R = 10
%? shade(red) :> freeze(X, colour(C)), X = go.
%= X = go, C = red
%? findall(A - B, shade(red) :> freeze(A, colour(B)), [go - C]).
%= C = red

:- unit(shade(Colour)).

colour(Colour).
