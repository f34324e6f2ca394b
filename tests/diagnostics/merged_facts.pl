:- facts(sale/2, 'merged_facts.csv', [columns([shop:atom, sale:integer]), period(day, day)]).
:- facts(trading/1, 'merged_facts.csv', [columns([shop:atom]), period(day, day), duplicates(merge)]).
:- facts(tax/1, [duplicates(keep)]).

tax(1) th [2020, inf].
tax(1) th [2021, inf].

wage(9) th [2020, 2020].
wage(9) th [2021, inf].

takings(Sum) :- aggregate_all(sum(Sale), sale(_, Sale), Sum).
by_shop(Shop, Count) :- aggregate(count, Sale^sale(Shop, Sale), Count).

sales(Sales) :- findall(Sale, sale(kiosk, Sale), Sales).
customers(Count) :- sales(Sales), msort(Sales, Sorted), length(Sorted, Count).

add([], 0).
add([First|Rest], Sum) :- add(Rest, Others), Sum is First + Others.
costs(Sum) :- findall(Cost, market :> cost(Cost), Costs), add(Costs, Sum).

% None of these can come out too low.
stall(Sum) :- aggregate_all(sum(Sale), sale(stall, Sale), Sum).
best(Most) :- aggregate_all(max(Sale), sale(_, Sale), Most).
shops(Count) :- findall(Shop, sale(Shop, _), All), sort(All, Shops), length(Shops, Count).
idle(Count) :- aggregate_all(count, (trading(Shop), \+ sale(Shop, _)), Count).
busy(Shop) :- sale(Shop, _), !.
staffed(Count) :- aggregate_all(count, (trading(Shop), busy(Shop)), Count).
outgoings(Sum) :- aggregate_all(sum(Cost), (tax(Cost) ; wage(Cost)), Sum).
% aevum: allow(merged_facts)
kinds(Count) :- aggregate_all(count, sale(_, _), Count).

:- unit(market).
cost(Cost) :- pitch(Cost).
pitch(12) th [2020, inf].
pitch(12) th [2023, inf].
