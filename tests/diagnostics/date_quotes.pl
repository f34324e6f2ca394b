% Dates that lack their single quotes, in annotations.
grant(10) th [2019-09, '2020-08'].
levy(3) th ['2018-01-01', 2021-22].
toll(2) at 2019-2020.
due :- grant(_) at 2020-3.
early(T) :- grant(_) at T - 2019-01-31.

:- unit(relief) th [2020-03, inf].
:- unit([]).

% As data, and in arithmetic.
hired(ada, 2017-05-02).
hired(ben, 02/05/2017).
hired(cy, 2017/05/02).
hired(di, "2017-05-02").
paid(2017-05, [late("9:30")]).
served(Day, Days) :- Days is Day - 2017-05-02.
settled(Day) :- Day > 2017-05-02 + 90.
recent(Day) :- Day >= 2022-11.
first(Who) :- hired(Who, 2017-05-02).
same(Day) :- Day == "2 May 2017".
leap(Day) :- weekday("2020-02-29", Day).

% These are dates.
rent(700) th [2019-01-01, 2019-01-01 + 30].
open(Day) :- Day >= 2019-01-01, 2020-12-31 > Day, rent(_) at 2019-01-15.
later(Day) :- date_add(2019-01-31, months(1), Day).
note :- assertz(seen th [2019-01-01, inf]).

% And these are not meant to be.
before :- grant(_) at 2020 - 1.
scores([1999-11, 2001-3, 10-20-30], 2023/24).
share(X) :- X is 2000/12 + 2024-1 + 1/2/3.
codes(Atom) :- atom_codes(Atom, "2019-01-01"), format("2019-01-01").
serial(2019-01-01). % aevum: allow(date_quotes) a part number

% A window that no annotation holds may be reversed too.
never(P) :- demo(restrict([note], [2021, 2019]), note, P).
