:- type(size, oneof([small, large])).
:- value(postage(+size:size, -cents:integer)).
:- value(rate(-rate:decimal)).
:- value(bill(-cents:integer)).

postage(small, 90) th ['2023-01-01', inf].
postage(small, 95) th ['2024-01-01', inf].
rate(0.2).
days(Days) :- aggregate_over(duration, postage(small, _), [2024, 2024], Days).

% An amendment of a value needs no mark, so only the size is warned of.
:- unit(tariff).
postage(large, 160).
bill(Cents) :- postage(medium, Cents).
:- unit(rise).
postage(large, 180).
postge(small, 99).
rate(large, 3).
:- unit([]).
raised(Cents) :- [rise, tariff] :< bill(Cents).
