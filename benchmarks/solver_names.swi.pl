% The names from GNU Prolog that the programs in benchmarks/solver use, for SWI-Prolog.

:- use_module(library(clpfd)).
:- op(760, xfy, #<=>).

fd_domain(Variables, Low, High) :-
    Variables ins Low..High.

fd_all_different(Variables) :-
    all_different(Variables).

fd_labeling(Variables) :-
    labeling([enum], Variables).

fd_labeling(Variables, [variable_method(ff), reorder(false)]) :-
    labeling([ff, enum], Variables).

P #<=> Q :-
    P #<==> Q.
