% Control: validates 30,000 orders under catch/3; a third of them throw from a few calls down.

benchmark(Total) :-
    orders(30000, 0, Total).

orders(0, Total, Total) :-
    !.
orders(N, Total0, Total) :-
    catch(cost([1, 2, N], Cost), rejected(_), Cost = 0),
    Total1 is Total0 + Cost,
    M is N - 1,
    orders(M, Total1, Total).

cost([], 0).
cost([Item|Items], Cost) :-
    (   Item mod 3 =:= 0
    ->  throw(rejected(Item))
    ;   cost(Items, Rest),
        Cost is Item + Rest
    ).
