% Aggregates by group, and sequences of solutions.

pay(ann, sales, 30).
pay(bob, sales, 20).
pay(cy, it, 20).
pay(cy, it, 20).

%? aggregate(count, _P^_S^pay(_P, D, _S), N).
%= D = it, N = 2
%= D = sales, N = 2
%? aggregate(max(_S, _P), pay(_P, D, _S), M).
%= D = it, M = max(20,cy)
%= D = sales, M = max(30,ann)
%? aggregate(r(count, sum(_S), set(_P)), pay(_P, D, _S), R).
%= D = it, R = r(2,40,[cy])
%= D = sales, R = r(2,50,[ann,bob])
%? aggregate(sum(_S), _P, _D^pay(_P, _D, _S), Sum).
%= Sum = 70
%? aggregate(count, fail, N).
%= false
%? aggregate_all(r(count, sum(_X), sum(_X * _X)), member(_X, [1, 2, 3.0]), R).
%= R = r(3,6.0,14.0)
%? aggregate_all(r(count, sum(_X)), member(_X, []), R).
%= R = r(0,0)
%? aggregate_all(r(count, sum(_X)), member(_X, [1, _]), _).
%! instantiation_error
%? aggregate_all(r(count, min(_S), bag(_P)), pay(_P, _, _S), R).
%= R = r(4,20,[ann,bob,cy,cy])
%? aggregate_all(count, _P, pay(_P, _, _), N).
%= N = 3
%? foreach(member(_X, [1, 2]), memberchk(_X, L)), length(L, 2).
%= L = [1,2]
%? foreach(member(_X, [1, 2]), dif(_X, Y)), member(Y, [1, 2, 3]).
%= Y = 3
%? limit(2, between(1, inf, X)).
%= X = 1
%= X = 2
%? limit(0, true).
%= false
%? limit(2, offset(3, between(1, inf, X))).
%= X = 4
%= X = 5
%? call_nth(member(X, [a, b]), N).
%= X = a, N = 1
%= X = b, N = 2
%? call_nth(between(5, inf, X), 3).
%= X = 7
%? call_nth(true, -1).
%! domain_error(not_less_than_zero,-1)
%? distinct(S, pay(P, _, S)).
%= S = 30, P = ann
%= S = 20, P = bob
%? distinct(member(X, [a, b, a])).
%= X = a
%= X = b
%? order_by([asc(S), desc(P)], pay(P, _, S)).
%= S = 20, P = cy
%= S = 20, P = cy
%= S = 20, P = bob
%= S = 30, P = ann
%? order_by([up(_)], true).
%! domain_error(order_specifier,up(_A))
%? group_by(D, _P, pay(_P, D, _), Ps).
%= D = it, Ps = [cy,cy]
%= D = sales, Ps = [ann,bob]
%? findnsols(2, _X, between(1, 5, _X), L).
%= L = [1,2]
%= L = [3,4]
%= L = [5]
%? findnsols(2, _X, between(1, 4, _X), L).
%= L = [1,2]
%= L = [3,4]
%? findnsols(2, _, fail, L).
%= L = []
