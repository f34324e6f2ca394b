% All solutions: groups 15,000 sales by shop with setof/3, and ranks the shops.

benchmark(Shop-Total) :-
    findall(Sum-Key, takings(Key, Sum), Pairs),
    keysort(Pairs, Ranked),
    last(Ranked, Total-Shop).

takings(Shop, Sum) :-
    setof(Amount, Day^sale(Day, Shop, Amount), Amounts),
    sum_list(Amounts, Sum).

sale(Day, Shop, Amount) :-
    between(1, 15000, Day),
    Shop is Day * 31 mod 97,
    Amount is Day * Day mod 1009.
