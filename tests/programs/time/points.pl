% Dated facts and rules, asked at a point.

fare(2) th ['2019-01-01', '2021-03-31'].
fare(3) th ['2021-04-01', inf].
strike at '2022-06-21'.

cost(0) :- strike, !.
cost(Fare) :- fare(Fare).

zone(inner) th [2019, 2020].
zone(outer) th [2019, inf].
zone(inner) th [2020, inf].

age(Days) at Today :- Days is Today - '2019-01-01'.

%? fare(F).
%= F = 3
%? fare(A) at '2021-03-31', fare(B) at 2021-04-01.
%= A = 2, B = 3
%? member(_D, ['2022-06-20', '2022-06-21']), cost(C) at _D.
%= C = 3
%= C = 0
%? zone(Z) at '2020-06-01'.
%= Z = inner
%= Z = outer
%? zone(Z) at '2021-06-01'.
%= Z = outer
%= Z = inner
%? age(N) at '2019-01-01' + 30.
%= N = 30
%? (now(A), now(B) at '2001-02-03', now(C)) at '1999-12-31'.
%= A = '1999-12-31', B = '2001-02-03', C = '1999-12-31'
%? (member(X, [1, 2]), !) at '2020-01-01' ; X = 3.
%= X = 1
%= X = 3
