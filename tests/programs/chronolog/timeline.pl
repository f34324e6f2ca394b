% A moment is not a point of the program's timeline.

rate(5) th ['2020-01-01', '2020-12-31'].

rate_before(Rate) :-
    certain(tax, announced at -1),
    rate(Rate) at '2020-06-01'.

:- chronolog(tax).
first law.
prev announced :- law.

%? rate_before(Rate).
%= Rate = 5
%? certain(tax, announced at N) at '2021-01-01'.
%= N = -1
%? maplist([N]>>certain(tax, (law at N ; announced at N)), [0, -1]).
%= true
