% Equal dated facts each count where their predicate says duplicates(keep).

:- facts(tip/2, 'tips.csv',
         [columns([waiter:atom, tip:integer]), period(day, day), duplicates(keep)]).
:- facts(tipped/1, 'tips.csv', [columns([waiter:atom]), period(day, day), duplicates(merge)]).

tips(Waiter, Sum) :-
    aggregate_all(sum(Tip), tip(Waiter, Tip), Sum).

%? timeline(tips(lea, Sum), ['2025-02-14', '2025-02-15'], Period).
%= Sum = 10, Period = ['2025-02-14','2025-02-14']
%= Sum = 5, Period = ['2025-02-15','2025-02-15']
%? tipped(Waiter) at '2025-02-14'.
%= Waiter = lea
%= Waiter = max

% A history is still told once.
%? tip(lea, Tip) during Period.
%= Tip = 5, Period = ['2025-02-14','2025-02-15']

:- facts(lodger/1, [duplicates(keep)]).

lodger(300) th [2023, 2024].
lodger(300) th [2024, 2025].

%? timeline(aggregate_all(sum(_Rent), lodger(_Rent), Sum), [2023, 2025], Period).
%= Sum = 300, Period = ['2023-01-01','2023-12-31']
%= Sum = 600, Period = ['2024-01-01','2024-12-31']
%= Sum = 300, Period = ['2025-01-01','2025-12-31']

% The option holds for what is asserted too.
:- dynamic fine/1.
:- facts(fine/1, [duplicates(keep)]).

fine(60) at '2025-03-01'.

%? assertz(fine(60) at '2025-03-01'), aggregate_all(count, fine(_), Fines) at '2025-03-01'.
%= Fines = 2

%? shop :> aggregate_all(count, sale(_), Sales).
%= Sales = 2

:- unit(shop).
:- facts(sale/1, [duplicates(keep)]).

sale(9) th [2025, inf].
sale(9) th [2025, inf].

:- theory(ledger).
:- facts(entry_fee/1, [duplicates(keep)]).

entry_fee(3) th [2025, inf].
entry_fee(3) th [2025, inf].

:- theory(annex).

entry_fee(4) th [2025, inf].

%? aggregate_all(sum(_Fee), demo(ledger \/ annex, entry_fee(_Fee)), Sum).
%= Sum = 10
