atom_length(_, 0).
42.
Price :- fixed(Price).
ready, steady.
open during [1, 2].
(open th [1, 2]) at 3.
word --> [a], 7.
