% Named types and typed inputs, for the tests of populations.
:- set_prolog_flag(decimals, exact).
:- time_domain(date).

:- type(role, oneof([adult, child])).
:- type(visit, record([role:role, day:date, seen:datetime, fee:decimal, note:term])).
:- input(resident(+person:atom)).
:- input(wage(+person:atom, -amount:decimal), [default(0)]).

:- entry(income(-total:decimal)).
:- entry(earns).
:- entry(echo(+role:role, +seen:datetime, +visits:list(visit),
              -role2:role, -seen2:datetime, -visits2:list(visit))).

income(Total) :-
    aggregate_all(sum(Wage), (resident(Person), wage(Person, Wage)), Total).

earns :-
    income(Total),
    Total > 0.

echo(Role, Seen, Visits, Role, Seen, Visits).
