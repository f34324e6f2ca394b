% Annotated clauses are asserted and retracted like any others.

:- time_domain(date).

:- dynamic(fare/1).
fare(2) th [2000, 2009].
fare(3) th ['2010-01-01', inf].

%? fare(X), fare(Y) at '2009-12-31'.
%= X = 3, Y = 2
%? assertz(fare(1) at '2005-05-05'), fare(X) at '2005-05-05'.
%= X = 2
%= X = 1
%? assertz(fare(3) th [2020, 2030]), assertz(fare(3)), fare(X).
%= X = 3
%? assertz((double(_D) th [2005, 2015] :- fare(_F), _D is 2 * _F)), double(X) at '2012-01-01', \+ double(_).
%= X = 6
%? assertz(lease(_A, _Z) th [_A, _Z]), lease(2020, 2030), \+ lease(2020, 2021).
%= true
%? assertz(strike in [2025, 2025]), strike.
%= false
%? clause(fare(X) th P, true).
%= X = 2, P = ['2000-01-01','2009-12-31']
%= X = 3, P = ['2010-01-01',inf]
%? retract(fare(X) th [2000, Z]).
%= X = 2, Z = 2009
%? retract(fare(X) th ['1 Jan 2000', 2009]).
%= X = 2
%? assertz(fair at 2005), clause(fair at T, true), retract(fair th P).
%= T = 2005, P = ['2005-01-01','2005-12-31']
%? retract(fare(_)).
%= false
%? retractall(fare(_)), clause(fare(_) th _, _).
%= false
%? assertz(fare(9)), retractall(fare(_) th [_, inf]), findall(_X, fare(_X), L).
%= L = [9]
%? _P = [2010, 2000], assertz(fare(1) th _P).
%! domain_error(period,[2010,2000])
%? _P = soon, assertz(fare(1) th _P).
%! type_error(period,soon)
