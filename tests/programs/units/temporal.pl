% Temporal units at a point: eligibility, instances and falling through.
:- time_domain(integer).

limit(50).

:- unit(roadworks) th [10, 20].
limit(30).
detour(north).
later(Limit) :- limit(Limit) at 25.

:- unit(warden(Name, Zone)).
warden(ada, a) th [1, 5].
warden(ben, b) th [3, 9].
warden(ada, a) th [4, 12].
zone(Zone).

:- unit(permit(Who, Zone)).
permit(_, a) th [1, 6].
permit(cy, _) th [4, 9].
permit(cy, a) th [5, 5].
holder(Who).

:- unit(shift(Day)).
shift(Day) th [1, 9] :- rota(Day).
rota(mon).
rota(tue).
rota(mon).

%? member(_T, [9, 10, 21]), [roadworks] at _T :< limit(L).
%= L = 50
%= L = 30
%= L = 50
%? [roadworks] at 5 :< detour(_).
%= false
%? [roadworks] at 15 :< later(L).
%= L = 50
%? [warden(N, _)] at 4 :< zone(Z).
%= N = ada, Z = a
%= N = ben, Z = b
%? [warden(ben, _), warden(ada, _)] at 11 :< zone(Z).
%= Z = a
%? [warden(ben, _), warden(ada, _)] at 11 :< item.
%= false
%? [permit(cy, a)] at 5 :< holder(W).
%= W = cy
%? [shift(D)] at 2 :< item.
%= D = mon
%= D = tue
%? _C = ([roadworks] at 12), _C :< limit(L).
%= L = 30
%? member(X, [1, 2]), [roadworks] at 12 :< !.
%= X = 1
%? [roadworks] at 12 :< (:< C at T).
%= C = [roadworks], T = 12
