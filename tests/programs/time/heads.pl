% Periods that a clause works out, and clauses that hold at no certain point.

:- dynamic(seen/1).

contract(ida, '2020-01-01', '2020-12-31').
contract(ida, '2021-01-01', null).
contract(joe, '2020-06-01', '2020-06-30').
moved(joe, '2020-08-31').
signed(joe) at '2020-06-01'.
census in [2005, 2005].
seen(fox) in [2010, 2011].
seen(owl) at 2012 :- !.

employed(P) th [From, To] :-
    contract(P, From, End),
    (   End == null
    ->  To = inf
    ;   To = End
    ).
relief(P) th [Day, End] :- moved(P, Day), date_add(Day, months(6), End).
may_cancel(P) th [Day, Day + 13] :- signed(P) at Day.
counted at T :- census at T.
recorded th J :- census th J.

:- unit(lease(From, To)).
running th [From, To].

:- unit(visit(Day)).
today at Day.

:- unit(sale) th [2020, 2020].
discount(10).
discounts(D, I) :- timeline(discount(D), [2019, 2021], I).

:- unit([]).
discount(0).

%? employed(P) during I.
%= P = ida, I = ['2020-01-01',inf]
%= P = joe, I = ['2020-06-01','2020-06-30']
%? aggregate_all(count, employed(_), N) during I.
%= N = 0, I = [0,'2019-12-31']
%= N = 1, I = ['2020-01-01','2020-05-31']
%= N = 2, I = ['2020-06-01','2020-06-30']
%= N = 1, I = ['2020-07-01',inf]
%? employed(P) at 2020.
%= P = ida
%? relief(P) during I.
%= P = joe, I = ['2020-08-31','2021-02-28']
%? (employed(joe), \+ may_cancel(joe)) during I.
%= I = ['2020-06-15','2020-06-30']
%? census in [2005, 2006], \+ census at '2005-06-01', \+ census in ['2005-02-01', 2006].
%= true
%? counted in [2000, 2010] ; recorded in [2000, 2010].
%= false
%? seen(X) in [2009, 2012].
%= X = fox
%= X = owl
%? (lease('2020-03-01', '2020-03-31') :> running) during I.
%= I = ['2020-03-01','2020-03-31']
%? lease('2020-03-01', '2020-03-31') :> running ; visit('2020-03-01') :> today.
%= false
%? sale at '2020-06-01' :> discounts(D, I).
%= D = 0, I = ['2019-01-01','2019-12-31']
%= D = 10, I = ['2020-01-01','2020-12-31']
%= D = 0, I = ['2021-01-01','2021-12-31']
%? [] th [2020, 2021] :< (:< _ th I).
%= I = ['2020-01-01','2021-12-31']
%? [] in [2020, 2021] :< (employed(joe), :< _ in I).
%= I = ['2020-01-01','2021-12-31']
