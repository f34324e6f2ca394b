:- type(size, oneof([small, large])).
:- value(eligible(+person:atom)).
:- value(fee(+size:sise, -amount:decimal)).
:- value(cap(-amount:integer), [default(none)]).
:- value(floor(-amount:integer), [default(0), required]).
:- input(rent(+home:atom, -amount:decimal), [first]).
:- input(age(+person:atom, -years:integer), [label('Age of {persn}')]).
:- value(stock(-items:integer)).
:- dynamic(stock/1).
:- value(stock(-count:integer)).
:- time_zone('Europe/Berln').
:- entry(fee(+size:size, -amount:decimal), [context(law)]).
:- parameters(param/2, 'bad_parameters').
