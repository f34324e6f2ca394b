% Recursions that run as functions, and each reason for one to give up.

total([], Sum, Sum).
total([X|Xs], Sum0, Sum) :-
    Sum1 is Sum0 + X,
    total(Xs, Sum1, Sum).

size([], 0).
size([_|Xs], N) :-
    size(Xs, M),
    N is M + 1.

joined([], Ys, Ys).
joined([X|Xs], Ys, [X|Zs]) :-
    joined(Xs, Ys, Zs).

% The two tests overlap at zero.
signs([], []).
signs([X|Xs], [plus|Signs]) :-
    X >= 0,
    signs(Xs, Signs).
signs([X|Xs], [minus|Signs]) :-
    X =< 0,
    signs(Xs, Signs).

drawn(0, _, []) :-
    !.
drawn(N, Expression, [X|Xs]) :-
    X is Expression,
    N > 0,
    M is N - 1,
    drawn(M, Expression, Xs).

%? total([1, 2, 3], 0, S).
%= S = 6
%? total([1, 0.5], 0, S).
%= S = 1.5
%? total([9223372036854775807, 1], 0, S).
%= S = 9223372036854775808
%? total([-9223372036854775807], 0, A), total([-9223372036854775807, -1], 0, B).
%= A = -9223372036854775807, B = -9223372036854775808
%? total([1, a], 0, _).
%! type_error(evaluable,a/0)
%? total([1|_], 0, S), !.
%= S = 1
%? total([1|foo], 0, _).
%= false
%? numlist(1, 50000, _L), size(_L, N).
%= N = 50000
%? joined([], X, X).
%= true
%? joined(X, Y, [a]).
%= X = [], Y = [a]
%= X = [a], Y = []
%? freeze(Z, (write(woken), nl)), joined([a], [], Z).
%> woken
%= Z = [a]
%? signs([2, 0, -1], S).
%= S = [plus,plus,minus]
%= S = [plus,minus,minus]
%? set_random(seed(7)), drawn(3, random(1000000), _A), set_random(seed(7)),
%? findall(_X, (between(1, 3, _), _X is random(1000000)), _A).
%= true
