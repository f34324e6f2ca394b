% Search: counts every placing of nine queens.

benchmark(Count) :-
    findall(Board, place([1, 2, 3, 4, 5, 6, 7, 8, 9], [], Board), Boards),
    length(Boards, Count).

place([], Board, Board).
place([Row|Rows], Placed, Board) :-
    pick(Queen, [Row|Rows], Free),
    safe(Placed, Queen, 1),
    place(Free, [Queen|Placed], Board).

pick(X, [X|Xs], Xs).
pick(X, [Y|Ys], [Y|Zs]) :-
    pick(X, Ys, Zs).

safe([], _, _).
safe([Other|Others], Queen, Distance) :-
    Queen =\= Other + Distance,
    Queen =\= Other - Distance,
    Further is Distance + 1,
    safe(Others, Queen, Further).
