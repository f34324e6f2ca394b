sum(X) :- X = 1, 42.
greet :- ( true -> "hello" ; fail ).
later(L) :- findall(x, 3.5, L).
