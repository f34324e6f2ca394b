% Disequalities: counts every placing of nine queens, and finds the first of thirty.

benchmark(Count-First) :-
    findall(Board, queens(9, Board), Boards),
    length(Boards, Count),
    queens(30, First),
    !.

queens(Size, Board) :-
    length(Board, Size),
    fd_domain(Board, 1, Size),
    safe(Board),
    fd_labeling(Board, [variable_method(ff), reorder(false)]).

safe([]).
safe([Queen|Others]) :-
    spares(Others, Queen, 1),
    safe(Others).

spares([], _, _).
spares([Other|Others], Queen, Distance) :-
    Queen #\= Other,
    Queen #\= Other + Distance,
    Queen + Distance #\= Other,
    Further is Distance + 1,
    spares(Others, Queen, Further).
