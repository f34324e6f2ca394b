% Goals that are delayed, and constraints that are left, hold at each point of their own time.

:- time_domain(integer).

licensed th [4, 7].
quota(10) th [1, 3].
quota(30) th [4, 8].

checked :- freeze(Go, licensed), \+ \+ Go = now.
checked_later :- once(freeze(Go, licensed)), Go = now.
due at T :- when(ground(Go), licensed) at T + 2, Go = now.

within(Amount) :- quota(Most), Amount #=< Most.

%? checked during P.
%= P = [4,7]
%? checked_later during P.
%= P = [4,7]
%? due during P.
%= P = [2,5]
%? aggregate_all(count, checked, N) during P.
%= N = 0, P = [0,3]
%= N = 1, P = [4,7]
%= N = 0, P = [8,inf]
%? member(Z, [7, 8]), freeze(_Go, licensed) th [4, Z], _Go = now.
%= Z = 7
%? member(Z, [3, 4]), freeze(_Go, licensed) in [1, Z], _Go = now.
%= Z = 4
%? freeze(_Go, licensed) at T, _Go = now.
%= T in 4..7
%? (freeze(_Go, licensed) at 2, quota(10)) during _, _Go = now.
%= false
%? freeze(_Go, writeln(once)), (var(_Go), licensed) during _, _Go = now.
%> once
%= true

%? within(A) th [2, 6].
%= A in inf..10
%? within(A) th [2, 9].
%= false
%? within(A) th [S, E], A = 20, S = 4, E = 8.
%= A = 20, S = 4, E = 8
%? within(A) th [3, E], A = 20.
%= false

% An answer with variables comes once for each of its own periods.

%? ( licensed -> _X = g(_) ; quota(_N), _N < 20, _X = g(_) ) during P.
%= P = [1,3]
%= P = [4,7]

%? forall(between(1, 30, _I), (_Z is _I + 9, assertz((cap(_X) th [_I, _Z] :- _X #< 100 + _I)))), \+ cap(_) th [1, 45], once((cap(_A) th [1, 39], _A = 100)).
%= true
