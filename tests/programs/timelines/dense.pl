% The fractions make the timeline dense, and are exact without the decimals flag.
:- dynamic(logged/1).

valve th [0.5, 2].
valve th [2, 10/3].
valve th [4, open(6)].
valve th [open(6), 7].

opened at 1.5.

level(L) at T :-
    {L = 2 * (T - S), T >= S},
    opened at S.

high th [T, inf] :-
    {L >= 5},
    level(L) at T.

cooling th [open(S), open(S + 0.25)] :-
    opened at S.

moving at T :-
    {T >= 1, T < 3, T =\= 2}.

doubled(D) at T :-
    D is 2 * T.

%? valve during P.
%= P = [0.5,10r3]
%= P = [4,open(6)]
%= P = [open(6),7]
%? (\+ valve) during P.
%= P = [0,open(0.5)]
%= P = [open(10r3),open(4)]
%= P = [6,6]
%= P = [open(7),inf]
%? (\+ valve) during [open(A), open(Z)].
%= A = 10r3, Z = 4
%? valve th [1, 3], \+ valve th [5, 7], valve th [open(6), 7], \+ valve in [6, 6].
%= true
%? opened at 0.7 + 0.8, valve at 1 / 3 * 10, \+ valve at -1.
%= true
%? valve at T.
%= {T>=0.5,T=<10r3}
%= {T>=4,T<6}
%= {T>6,T=<7}
%? {T > 6.5}, valve th [T, Z].
%= {T>6.5,T=<Z,Z=<7}
%? high th [_, Z], Z = inf.
%= Z = inf
%? level(L) at 2.25.
%= L = 1.5
%? level(3) at T.
%= T = 3
%? level(L) at T.
%= {L=2*T-3,T>=1.5}
%? high during P.
%= P = [4,inf]
%? (high, \+ valve) during P.
%= P = [6,6]
%= P = [open(7),inf]
%? cooling during P.
%= P = [open(1.5),open(1.75)]
%? moving during P.
%= P = [1,open(2)]
%= P = [open(2),open(3)]
%? timeline(aggregate_all(count, (valve ; moving), N), [1, 4], P).
%= N = 2, P = [1,open(2)]
%= N = 1, P = [2,2]
%= N = 2, P = [open(2),open(3)]
%= N = 1, P = [3,10r3]
%= N = 0, P = [open(10r3),open(4)]
%= N = 1, P = [4,4]
%? now(T), doubled(D) at 0.1.
%= T = 2025, D = 0.2
% Only when compiled:
%? doubled(_) in [1, 2].
%! domain_error(bounded_period,'doubled/1 at dense.pl:25:1')

% Times that differ only far down keep their order.
%? _E is 1 rdiv 10 ^ 30, assertz(logged(a) th [1 + _E, 1 + 3 * _E]), logged(a) at 1 + 2 * _E, \+ logged(a) at 1, logged(a) during [_A, _Z], N is (_Z - _A) / _E.
%= N = 2
%? T = '2020-01-01', valve at T.
%! type_error(time,'2020-01-01')
