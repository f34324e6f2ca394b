% Tables hold what is true at each point.

:- time_domain(integer).
:- table owns/2, cost(_, _, min), timeless/1, count/1, spreads/1, lit/0, stays/0, lasting/1.
:- table rested/0, vague/0, asked/1, newest(last).

holds(a, b) th [2000, 2010].
holds(b, c) th [2005, inf].
holds(c, a) th [2008, 2020].

owns(X, Y) :- owns(X, Z), holds(Z, Y).
owns(X, Y) :- holds(X, Y).

%? owns(a, Y) at 2006.
%= Y = b
%= Y = c
%? owns(a, Y) during P.
%= Y = b, P = [2000,2010]
%= Y = c, P = [2005,2010]
%= Y = a, P = [2008,2010]
%? owns(b, Y) th [2009, 2015].
%= Y = c
%= Y = a
%? owns(a, a) in [1990, 2008].
%= true
%? (\+ owns(a, a)) during P.
%= P = [0,2007]
%= P = [2011,inf]
%? findall(P, (\+ owns(a, a)) during P, First), findall(P, (\+ owns(a, a)) during P, First).
%= First = [[0,2007],[2011,inf]]
%? aggregate_all(count, owns(b, _), N) during P.
%= N = 0, P = [0,2004]
%= N = 1, P = [2005,2007]
%= N = 3, P = [2008,2010]
%= N = 2, P = [2011,2020]
%= N = 1, P = [2021,inf]

fare(a, c, 10).
fare(a, b, 2) th [2000, 2010].
fare(b, c, 3) th [2005, 2015].
fare(c, a, 1).

cost(X, Y, C) :- cost(X, Z, A), fare(Z, Y, B), C is A + B.
cost(X, Y, C) :- fare(X, Y, C).

newest(C) :- fare(_, c, C).

%? cost(a, c, C) during P.
%= C = 10, P = [0,2004]
%= C = 5, P = [2005,2010]
%= C = 10, P = [2011,inf]
%? newest(C) during P.
%= C = 10, P = [0,2004]
%= C = 3, P = [2005,2015]
%= C = 10, P = [2016,inf]

timeless(1) :- write(filling), nl.

%? timeless(X) at 1, timeless(Y) at 2, timeless(Z) th [3, 9].
%> filling
%= X = 1, Y = 1, Z = 1

% Recursion through annotations.
count(0) at 0.
count(N) at T :- count(M) at T - 1, N is M + 1.

%? count(N) at 20000.
%= N = 20000
%? aggregate_all(count, timeline(count(_), [5000, 10000], _), N).
%= N = 5001

spreads(a) th [2006, 2007].
spreads(Y) at T :- spreads(X) at T - 1, holds(X, Y).

%? spreads(X) during P.
%= X = a, P = [2006,2007]
%= X = b, P = [2007,2008]
%= X = c, P = [2008,2009]
%= X = a, P = [2009,2010]
%= X = b, P = [2010,2010]
%= X = c, P = [2011,2011]
%= X = a, P = [2012,2012]

lit at T :- \+ lit at T - 1.

rested at T :- \+ rested in [T - 2, T - 1].

%? timeline(lit, [3, 6], P).
%= P = [4,4]
%= P = [6,6]
%? timeline(rested, [0, 7], P).
%= P = [0,0]
%= P = [3,3]
%= P = [6,6]

lasting(a) th [1, 5].
lasting(a) th [6, 9].
lasting(b) th [20, 30] :- lasting(a) th [1, 9].
lasting(c) :- lasting(b) in [0, 20].
lasting(d) :- lasting(d) th [1, 2].

%? lasting(X) during P.
%= X = c, P = [0,inf]
%= X = a, P = [1,9]
%= X = b, P = [20,30]

stays at 5.
stays at T :- stays at T - 1.

%? timeline(stays, [0, 50], P).
%= P = [5,50]
%? stays during _.
%! domain_error(bounded_period,stays/0)

% What depends on the annotation, and not only on the point, is refused.
vague in [3, 6].

asked(I) :- :< _ th I.

%? vague at 4.
%= false
%? vague in [0, 9].
%! permission_error(table,annotation,vague/0)
%? asked(_) th [1, 2].
%! permission_error(table,annotation,asked/1)
