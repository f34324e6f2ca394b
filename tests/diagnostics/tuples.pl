:- time_domain(tuple((Term, Week), (Term in 1..3, Week in 1..12))).

exam at (1, 13).
course th [(2, 1), (1, 12)].
