% The point of a clause, where it is passed on, shifted, or near the beginning.

:- time_domain(integer).
:- dynamic late/0, eve/0, barred/1.

breach at 3.
audit at 2011.
audit at 1.

compliant :- now(T), inspection(T) :> spotless.
young :- now(T), inspection(T) :> recent.
flagged :- now(T), inspection(T) :> breached.
relayed at T :- relay(T).
relay(T) :- [inspection(T)] :< spotless.
allowed at T :- barred(T).

late at T :- audit at T - 4 - 5.
eve at T + 1 :- audit at T + 2.

%? timeline(compliant, [0, 6], P).
%= P = [0,2]
%= P = [4,6]
%? timeline(young, [0, 6], P).
%= P = [0,1]
%? timeline(relayed, [2, 4], P).
%= P = [2,2]
%= P = [4,4]
%? assertz((barred(_T) :- \+ breach at _T)), timeline(allowed, [2, 4], P).
%= P = [2,2]
%= P = [4,4]

% Only when compiled:
%? flagged during P.
%= P = [3,3]

%? late at 2020.
%= true
%? _Y = 2020, _When = _Y - 4 - 5, audit at _When.
%= true
%? audit at 2011-04-05.
%= true
%? eve at 0.
%= true
%? audit at D, D < 9, audit in [D - 3, D].
%= D = 1
%? time_between(0, 2, D), audit in [D - 3, D], label([D]).
%= D = 1
%= D = 2

:- unit(inspection(Day)).
spotless :- \+ breach at Day.
recent :- Day @< 2.
breached :- breach at Day.
