% Amounts that were not ended when the next began.
postage(letter, 85) th ['2021-01-01', inf].
postage(letter, 95) th ['2022-04-01', inf].
postage(letter, 110) th ['2023-04-01', inf].
postage(parcel, 320) th ['2022-04-01', inf].
cost(Kind, Count, Cost) :- postage(Kind, Each), Cost is Count * Each.

interest(0.5).
interest(0.75) th [2022, 2023].

wage(7, 900) th [2020, inf].
wage(8, 950) th [2021, inf].
wage(8, 990) th [2023, inf].
payroll(Sum) :- aggregate_all(sum(Wage), wage(_, Wage), Sum).

% Numbers that name things, and amounts that start together, may hold at once.
badge(17) th [2020, inf].
badge(18) th [2021, inf].
coin(1) th [2002, inf].
coin(2) th [2002, inf].
coin(5) th [2010, inf].
change(Sum) :- coin(A), coin(B), Sum is A + B.

% aevum: allow(not_ended) the second job came on top
job(ada, 400.5) th [2020, inf].
job(ada, 250.5) th [2021, inf].
