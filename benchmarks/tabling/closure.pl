% The transitive closure of a ring with chords, by left, right and double recursion.

:- table left/3, right/3, double/3.

benchmark([Left, Right, Double]) :-
    abolish_all_tables,
    aggregate_all(count, left(200, _, _), Left),
    aggregate_all(count, right(120, _, _), Right),
    aggregate_all(count, double(40, _, _), Double).

edge(Size, From, To) :-
    (   var(From)
    ->  between(1, Size, From)
    ;   true
    ),
    (   To is From mod Size + 1
    ;   To is From * 7 mod Size + 1
    ).

left(Size, From, To) :-
    left(Size, From, Via),
    edge(Size, Via, To).
left(Size, From, To) :-
    edge(Size, From, To).

right(Size, From, To) :-
    edge(Size, From, Via),
    right(Size, Via, To).
right(Size, From, To) :-
    edge(Size, From, To).

double(Size, From, To) :-
    double(Size, From, Via),
    double(Size, Via, To).
double(Size, From, To) :-
    edge(Size, From, To).
