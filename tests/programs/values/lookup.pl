% A value is looked up in the whole context, unit by unit.

:- set_prolog_flag(decimals, exact).
:- time_domain(date).

:- value(fee(+kind:atom, -amount:decimal), [default(1)]).
:- value(bill(-amount:decimal)).
:- value(surcharge(-amount:decimal), [required]).
:- value(band(+age:integer, -band:atom), [first]).
:- value(split(+total:integer, -half:integer, -rest:integer)).
:- value(own_helper(-found:atom)).
:- value(lazy_helper(-found:atom)).
:- value(cached(-amount:decimal)).
:- value(share(-amount:decimal)).
:- value(weight(+thing:term, -kilos:integer), [default(1)]).

fee(locker, 2).
weight(box(oak), 9).
band(Age, child) :- Age < 16.
band(_, adult).
split(Total, Half, Rest) :- Half is Total // 2, Rest is Total - Half.

:- unit(pool).
fee(swim, 4).
fee(sauna, 9).
bill(Sum) :- aggregate_all(sum(Fee), item_fee(Fee), Sum).
item_fee(Fee) :- member(Kind, [swim, sauna, locker, towel]), fee(Kind, Fee).
surcharge(0.5) th ['2024-01-01', inf].
own_helper(Found) :- helper(Found).
lazy_helper(Found) :- :# helper(Found).
helper(pool).
pushes(Fee) :- happy_hour :> fee(sauna, Fee).
switches(Fee) :- [pool] :< fee(swim, Fee).
:- table swim_fee/1.
swim_fee(Fee) :- fee(swim, Fee).
cached(Fee) :- swim_fee(Fee).

:- unit(summer) th ['2024-06-01', '2024-08-31'].
fee(swim, 3).
helper(summer).

:- unit(happy_hour).
fee(sauna, Fee) :- :^ fee(sauna, Usual), Fee is Usual / 2.
bill(Sum) :- :^ bill(Usual), Sum is Usual + 100.

:- unit(grant(Rate)).
grant(0.1) th ['2024-01-01', '2024-06-30'].
grant(0.2) th ['2024-06-01', '2024-12-31'].
share(Rate).

:- unit([]).

% One key is replaced, and the others fall through to the unit below, the global clause and the default.

%? [pool] :< bill(B).
%= B = 16
%? timeline([summer, pool] :< bill(B), [2024, 2024], P).
%= B = 16, P = ['2024-01-01','2024-05-31']
%= B = 15, P = ['2024-06-01','2024-08-31']
%= B = 16, P = ['2024-09-01','2024-12-31']

% After :^ the search starts lower, but what that unit asks for is again looked up from the top.

%? [happy_hour, summer, pool] :< bill(B) at '2024-07-01'.
%= B = 110.5
%? [happy_hour, pool] :< (:^ fee(sauna, F)).
%= F = 9

% :> pushes on the whole context, and :< replaces it.

%? [happy_hour, pool] :< pushes(F).
%= F = 2.25
%? [summer, pool] :< switches(F) at '2024-07-01'.
%= F = 4

% Ordinary predicates are found as ever.

%? [summer, pool] :< own_helper(H) at '2024-07-01'.
%= H = pool
% Only when compiled:
%? [summer, pool] :< lazy_helper(H) at '2024-07-01'.
%= H = summer

% A table does not serve another whole context.

%? ([pool] :< cached(A), [summer, pool] :< cached(B)) at '2024-07-01'.
%= A = 4, B = 3

% A bound result is compared afterwards.

%? [pool] :< fee(swim, 1).
%= false
%? band(3, B), \+ band(3, adult).
%= B = child
%? split(7, H, R).
%= H = 3, R = 4
%? fee(_, _).
%! instantiation_error

%? bill(_).
%! existence_error(value,bill/1)
%? [pool] :< surcharge(_) at '2023-12-31'.
%! existence_error(value,surcharge(_A))

% The instances of a unit that are in force must agree too.

%? [grant(_)] :< share(S) at '2024-02-01'.
%= S = 0.1
%? [grant(_)] :< share(_) at '2024-06-15'.
%! conflict(share(_A),0.1,0.2)

% A key that is of another type, or only partly bound, never gets the default.

%? [pool] :< fee(7, _).
%! type_error(atom,7)
%? weight(box(_), _).
%! instantiation_error
