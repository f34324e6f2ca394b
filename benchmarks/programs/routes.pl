% Static facts: joins a table of roads with itself, forwards and backwards.

benchmark(Count) :-
    findall(Town, round_trip(Town), Towns),
    length(Towns, Count).

round_trip(Town) :-
    walk(7, Town, 0, Far, Distance),
    Distance < 330,
    road(Between, Far, _),
    road(Town, Between, _).

walk(0, Town, Distance, Town, Distance) :-
    !.
walk(Legs, From, Distance0, To, Distance) :-
    road(From, Next, Length),
    Distance1 is Distance0 + Length,
    Left is Legs - 1,
    walk(Left, Next, Distance1, To, Distance).

road(alton, brook, 49). road(alton, dale, 47). road(alton, isle, 72).
road(brook, cliff, 66). road(brook, elm, 64). road(brook, kirk, 29).
road(cliff, dale, 23). road(cliff, ford, 21). road(cliff, lea, 46).
road(dale, elm, 40). road(dale, glen, 38). road(dale, moor, 63).
road(elm, ford, 57). road(elm, heath, 55). road(elm, alton, 20).
road(ford, glen, 74). road(ford, isle, 72). road(ford, brook, 37).
road(glen, heath, 31). road(glen, kirk, 29). road(glen, cliff, 54).
road(heath, isle, 48). road(heath, lea, 46). road(heath, dale, 71).
road(isle, kirk, 65). road(isle, moor, 63). road(isle, elm, 28).
road(kirk, lea, 22). road(kirk, alton, 20). road(kirk, ford, 45).
road(lea, moor, 39). road(lea, brook, 37). road(lea, glen, 62).
road(moor, alton, 56). road(moor, cliff, 54). road(moor, heath, 79).
