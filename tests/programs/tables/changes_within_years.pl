% Of the changes within one step of the timeline the latest holds, wherever its row stands.

:- time_domain(integer).
:- facts(price/2, 'prices.csv', [columns([item:atom, price:integer]), period(since), key([item])]).

%? price(Item, Price) at '2024-12-31'.
%= Item = oil, Price = 83
%= Item = gas, Price = 31
%? price(oil, Price) at 2025.
%= Price = 90
