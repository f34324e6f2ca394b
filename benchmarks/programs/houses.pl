% Search by unification: counts the streets of six houses that fit some clues.

benchmark(Count) :-
    findall(Street, street(Street), Streets),
    length(Streets, Count).

street(Street) :-
    Street = [_, _, _, _, _, _],
    lives(house(baker, red, _, _), Street),
    lives(house(smith, _, owl, _), Street),
    lives(house(_, green, _, tram), Street),
    lives(house(miller, _, _, bicycle), Street),
    left_of(house(_, white, _, _), house(_, green, _, _), Street),
    lives(house(_, yellow, goat, _), Street),
    lives(house(cooper, _, _, ferry), Street),
    beside(house(_, _, cat, _), house(_, _, _, bus), Street),
    beside(house(mason, _, _, _), house(_, blue, _, _), Street),
    lives(house(_, _, hen, train), Street),
    left_of(house(weaver, black, _, _), house(_, _, dog, _), Street),
    beside(house(_, _, carp, _), house(_, _, _, foot), Street).

lives(House, [House|_]).
lives(House, [_|Houses]) :-
    lives(House, Houses).

left_of(Left, Right, [Left, Right|_]).
left_of(Left, Right, [_|Houses]) :-
    left_of(Left, Right, Houses).

beside(A, B, Street) :-
    left_of(A, B, Street).
beside(A, B, Street) :-
    left_of(B, A, Street).
