% Names that Java would take for something else, and every type.

:- set_prolog_flag(decimals, exact).

:- entry(class(+new:integer, -hashCode:integer, -'_':atom)).
:- entry(limit(+view:atom, +'Values':atom, -answer:atom)).
:- entry(to_string(-list:list(list(integer)))).
:- entry(net_price(-a_b:integer, -aB:integer)).
:- entry(netPrice(-of:term)).
:- entry(netprice(-x:bool)).
:- entry(awkward(-x:float)).
:- entry(period(+on:date, -day:date)).
:- entry('größe'(-'価格':atom, -'𝒳':atom)).
:- entry('2020'(-'1st':atom)).
:- entry('*/ "\\u000a\n{@x} <b> ${name} %s'(+'*/\\':atom)).
:- entry(wait).
:- entry(same(+a:atom, +i:integer, +d:decimal, +f:float, +t:date, +b:bool, +x:term, +l:list(date),
              -a2:atom, -i2:integer, -d2:decimal, -f2:float, -t2:date, -b2:bool, -x2:term,
              -l2:list(date))).
:- entry(empty(-i:integer, -l:list(atom), -cells:list(integer))).
:- entry(power(+n:integer, -p:integer)).
:- entry(natural(-n:integer)).
:- entry(fee(-amount:decimal)).
:- entry(open_for(+who:atom)).
:- entry(visit(-count:integer)).
:- input(pass/1).
:- dynamic(visited/0).

class(N, N, x).
limit(_, Value, Value).
to_string([[1, 2], []]).
net_price(1, 2).
netPrice(f(x)).
netprice(true).
awkward(F) :- F is float(1 / 2).
period(Day, Day).
'größe'(a, b).
'2020'(first).
'*/ "\\u000a\n{@x} <b> ${name} %s'(yes).
wait.
same(A, I, D, F, T, B, X, L, A, I, D, F, T, B, X, L).
empty(null, null, [1, null]).
power(N, P) :- P is 2 ^ N.
natural(N) :- between(1, inf, N).
fee(40) th ['2020-01-01', '2023-12-31'].
fee(45.5) th ['2024-01-01', inf].
open_for(Who) :- pass(Who).
visit(Count) :- assertz(visited), aggregate_all(count, visited, Count).
