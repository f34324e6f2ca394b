% A pure recursion returns its output, and keeps integers out of boxes.
size([], 0).
size([_|T], N) :- size(T, M), N is M + 1.
