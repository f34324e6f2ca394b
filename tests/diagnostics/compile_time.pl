:- if(missing).
:- endif.
:- if(true).
:- else.
:- else.
:- endif.
:- endif.

term_expansion(bad, _) :- atom_length(_, _).
term_expansion(stop, _) :- halt.
term_expansion(number, 42).

bad.
stop.
number.

:- if(true).
