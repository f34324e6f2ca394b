% The rules that the tests of the Spark adapter apply, here and on the cluster.
:- set_prolog_flag(decimals, exact).

:- entry(price(+country:atom, +net:decimal, -gross:decimal)).
:- entry(offer(+country:atom, +net:decimal, +count:integer,
               -plan:atom, -each:decimal, -due:date, -parts:list(integer), -why:term)).
:- entry(taxed(+country:atom)).
:- entry(today(-day:date)).
:- entry(shift(+days:list(date), +by:integer, -shifted:list(date))).
:- entry(mirror(+flag:bool, +ratio:float, +thing:term, +grid:list(list(decimal)),
                -flag2:bool, -ratio2:float, -thing2:term, -grid2:list(list(decimal)))).
:- entry(power(+exponent:integer, -value:integer)).
:- entry(trouble(+kind:atom, -value:term)).

vat(de, 0.19) th ['2007-01-01', '2020-06-30'].
vat(de, 0.16) th ['2020-07-01', '2020-12-31'].
vat(de, 0.19) th ['2021-01-01', inf].
vat(pt, 0.23) th ['2011-01-01', inf].
vat('Åland', 0.255) th ['2024-09-01', inf].

price(Country, Net, Gross) :-
    vat(Country, Rate),
    Gross is Net * (1 + Rate).

plan(cash, 1).
plan(halves, 2) th ['2015-01-01', inf].
plan(thirds, 3) th ['2020-03-01', '2022-02-28'].

% A count of 0 raises an error, and a negative one never ends. Both do so after a first answer.
offer(Country, Net, Count, Plan, Each, Due, Parts, vat(Country, Rate)) :-
    vat(Country, Rate),
    plan(Plan, Months),
    (   Count < 0,
        Months > 1
    ->  spin
    ;   true
    ),
    Each is round(Net * (1 + Rate) / (1 + (Count - 1) * sign(Months - 1)), 2, half_even),
    now(Today),
    date_add(Today, months(Months), Due),
    numlist(1, Months, Parts).

taxed(Country) :-
    vat(Country, _).

today(Day) :-
    now(Day).

shift(Days, By, Shifted) :-
    maplist(later(By), Days, Shifted).

later(_, null, null) :-
    !.
later(By, Day, Later) :-
    date_add(Day, days(By), Later).

mirror(Flag, Ratio, Thing, Grid, Flag, Ratio, got(Thing), Grid).

power(Exponent, Value) :-
    Value is 10 ^ Exponent.

trouble(none, fine).
trouble(late, Value) :-
    (   Value = first
    ;   throw(too_late)
    ).
trouble(spin, _) :-
    spin.
trouble(endless, Value) :-
    between(1, inf, Value).
trouble(large, Length) :-
    numlist(1, 2000000, List),
    msort(List, Sorted),
    length(Sorted, Length).
trouble(vast, Tree) :-
    tree(40, Tree).
trouble(open, Value) :-
    dif(Value, a).
trouble(halt, _) :-
    halt.

tree(0, leaf) :-
    !.
tree(Depth, node(Tree, Tree)) :-
    Less is Depth - 1,
    tree(Less, Tree).

spin :-
    spin.
