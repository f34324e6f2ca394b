gross(Net, Total) :- Totla is Net * 2.
first([X|Rest], X).
quiet(_Unused, _).

:- unit(box(Width)).
width(Width).
height(Height).
