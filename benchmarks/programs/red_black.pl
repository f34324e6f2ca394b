% Trees: inserts 6,000 pseudo-random keys in a balanced tree.

benchmark(Height) :-
    filled(6000, 1, leaf, Tree),
    height(Tree, Height).

filled(0, _, Tree, Tree) :-
    !.
filled(N, Seed, Tree0, Tree) :-
    Key is Seed * 48271 mod 2147483647,
    inserted(Tree0, Key, node(_, Left, Root, Right)),
    M is N - 1,
    filled(M, Key, node(black, Left, Root, Right), Tree).

inserted(leaf, Key, node(red, leaf, Key, leaf)).
inserted(node(Colour, Left, Root, Right), Key, Tree) :-
    compare(Order, Key, Root),
    inserted(Order, Colour, Left, Root, Right, Key, Tree).

inserted(<, Colour, Left, Root, Right, Key, Tree) :-
    inserted(Left, Key, Grown),
    balanced(Colour, Grown, Root, Right, Tree).
inserted(=, Colour, Left, Root, Right, _, node(Colour, Left, Root, Right)).
inserted(>, Colour, Left, Root, Right, Key, Tree) :-
    inserted(Right, Key, Grown),
    balanced(Colour, Left, Root, Grown, Tree).

balanced(black, Left, Root, Right, Tree) :-
    red_pair(Left, Root, Right, A, X, B, Y, C, Z, D),
    !,
    Tree = node(red, node(black, A, X, B), Y, node(black, C, Z, D)).
balanced(Colour, Left, Root, Right, node(Colour, Left, Root, Right)).

red_pair(node(red, node(red, A, X, B), Y, C), Z, D, A, X, B, Y, C, Z, D).
red_pair(node(red, A, X, node(red, B, Y, C)), Z, D, A, X, B, Y, C, Z, D).
red_pair(A, X, node(red, node(red, B, Y, C), Z, D), A, X, B, Y, C, Z, D).
red_pair(A, X, node(red, B, Y, node(red, C, Z, D)), A, X, B, Y, C, Z, D).

height(leaf, 0).
height(node(_, Left, _, Right), Height) :-
    height(Left, A),
    height(Right, B),
    Height is max(A, B) + 1.
