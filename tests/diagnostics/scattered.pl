:- discontiguous(size/1).
:- dynamic(seen/1).

colour(red).
size(small).
seen(a).
colour(green).
size(large).
seen(b).
colour(blue).

:- unit(paint).
tin(one).
:- unit([]).
brush.
:- unit(paint).
tin(two).
