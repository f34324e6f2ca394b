% Output gathered as text.

:- module(output, [with_output_to/2]).

:- meta_predicate(with_output_to(?, 0)).

%! with_output_to(+Sink, :Goal) is semidet.
%  Runs Goal once, and gives what it writes to the current output to Sink.
with_output_to(Sink, Goal) :-
    '$pointwise'('$with_output_to'(Sink, Goal)).
