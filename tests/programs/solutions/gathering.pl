% findall, bagof, setof and aggregate_all.

pay(ann, sales, 30).
pay(bob, audit, 50).
pay(eve, sales, 20).
pay(dan, audit, 50).

shape(1, f(_)).
shape(2, g).
shape(3, f(_)).

%? findall(_N, pay(_N, sales, _), L), findall(_N, pay(_N, audit, _), M, [end]).
%= L = [ann,eve], M = [bob,dan,end]
%? findall(_X, member(_, [1, 2]), [a, b]), var(_X).
%= true
%? findall(_X, member(_, [1]), [_V]), ( _V = a, fail ; var(_V) ).
%= true
%? findall(_X, member(_X, [1]), [a|b]).
%! type_error(list,[a|b])
%? findall(x, _, _).
%! instantiation_error
%? bagof(_N, _P^pay(_N, D, _P), L).
%= D = audit, L = [bob,dan]
%= D = sales, L = [ann,eve]
%? bagof(_N, pay(_N, legal, 1), _).
%= false
%? setof(_P, _N^_D^pay(_N, _D, _P), L).
%= L = [20,30,50]
%? setof(_D-_L, setof(_N, _P^pay(_N, _D, _P), _L), All).
%= All = [audit-[bob,dan],sales-[ann,eve]]
%? setof(_D, [] :< _N^_P^pay(_N, _D, _P), L).
%= L = [audit,sales]
%? bagof(_N, shape(_N, _S), L).
%= L = [2]
%= L = [1,3]
%? bagof(_X, (_X = Y ; _X = Z), [1, 2]).
%= Y = 1, Z = 2
%? aggregate_all(count, pay(_, _, _), N), aggregate_all(sum(_P * 2), pay(_, _, _P), S).
%= N = 4, S = 300
%? aggregate_all(count, fail, N), aggregate_all(sum(_), fail, S), \+ aggregate_all(max(_), fail, _).
%= N = 0, S = 0
%? aggregate_all(max(_P, _N), pay(_N, _, _P), Max), aggregate_all(min(_P + 1), pay(_, _, _P), Min).
%= Max = max(50,bob), Min = 21
%? aggregate_all(max(_D), member(_D, ['2020-03-01', '2021-01-01', '2019-12-31']), Last).
%= Last = '2021-01-01'
%? aggregate_all(bag(_P), pay(_, _, _P), B), aggregate_all(set(_P), pay(_, _, _P), S).
%= B = [30,50,20,50], S = [20,30,50]
%? aggregate_all(median, true, _).
%! domain_error(aggregate,median)
