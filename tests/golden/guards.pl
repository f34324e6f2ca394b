% A negation may be reached while the time of its goal is still unbound.
open th [1, 5].
closed(T) :- \+ open at T.
