% The ways to write a term.

%? _T = ['A b' + '$VAR'(1)], write(_T), tab(1 + 1), print(_T), put_char(' '), write_canonical(_T), nl.
%> [A b+B]  ['A b'+B] [+('A b','$VAR'(1))]
%= true
%? write_term(f(_X, [1, 2, 3, 4, 5]), [variable_names(['X' = _X]), max_depth(4), spacing(next_argument), fullstop(true), nl(true)]).
%> f(X, [1, 2|...]).
%= true
%? portray_clause((p(_X, _) :- q(_X), (a, b -> c ; \+ d ; (e ; f), g), 'H')).
%> p(A, _) :-
%>     q(A),
%>     (   a,
%>         b
%>     ->  c
%>     ;   \+d
%>     ;   (   e
%>         ;   f
%>         ),
%>         g
%>     ),
%>     'H'.
%= true
%? portray_clause((rate(19) th [2007, inf] :- true)).
%> rate(19) th [2007, inf].
%= true
%? \+ \+ (_X = [a|_X], writeln(_X)).
%> [a|...]
%= true
%? with_output_to(atom(A), (write(a), with_output_to(chars(B), write(bc)), member(X, [1, 2]), write(X))).
%= A = a1, B = [b,c], X = 1
%? catch(with_output_to(atom(_), (write(lost), throw(up))), up, true), \+ with_output_to(atom(_), fail), writeln(back).
%> back
%= true
%? with_output_to(file, true).
%! domain_error(output_sink,file)
