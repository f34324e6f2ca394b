% What the traced version of a program calls, beside its reports in Java.

:- module(trace, [ '$trace_solve'/1 ]).

%! '$trace_solve'(:Goal) is nondet.
%  Reports each solution, before whatever gathers them backtracks over its proof.
'$trace_solve'(Goal) :-
    call(Goal),
    '$trace_solved'.
