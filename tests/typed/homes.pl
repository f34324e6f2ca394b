% Named types and typed inputs, some with names that Java or the typed class has taken.
:- set_prolog_flag(decimals, exact).
:- time_domain(date).

:- type(role, oneof([adult, part_time, 'B 1', b, 'B', '2nd', '"*/', größe])).
:- type(person, record([role:role, date_of_birth:date, class:integer, seen:list(datetime)])).
:- type(list, record([members:list(person)])).
:- input(wage(+person:atom, -amount:decimal), [default(0)]).
:- input(resident(+person:person)).

:- entry(echo(+home:list, +seen:datetime, -same:list, -then:datetime)).
:- entry(role(-role:role)).
:- entry(instant(+size:oneof([small, large]), -other:oneof([yes, no]))).
:- entry(map(+size:oneof([s, m]), -amount:decimal)).

echo(Home, Seen, Home, Seen).

role(Role) :-
    resident(person(Role, _, _, _)).

instant(small, no).

map(_, Amount) :-
    wage(ann, Amount).
