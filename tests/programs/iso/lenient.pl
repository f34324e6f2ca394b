% What everyday programs rely on works by default, and is an error under the iso flag.

strictly(Goal) :-
    set_prolog_flag(iso, true),
    call(Goal).

%? atom_length(2048, N), atom_length("four", M), atom_length([o, n, e], K).
%= N = 4, M = 4, K = 3
%? atom_chars(-2.5, Chars), atom_codes(12, Codes).
%= Chars = [-,'2','.','5'], Codes = [49,50]
%? atom_concat(room, 101, A), atom_concat("x", 1.5, B), atom_concat(Stem, 7, row7).
%= A = room101, B = 'x1.5', Stem = row
%? atom_concat(1, 2, 12), atom_concat(a, 2, a2), \+ atom_concat(1, 1, 1).
%= true
%? sub_atom(20240131, 4, 2, _, Month), sub_atom(a7b, Before, _, _, 7).
%= Month = '01', Before = 1
%? atom_length([a|_], _).
%! type_error(atom,[a|_A])
%? strictly(atom_length(2048, _)).
%! type_error(atom,2048)
%? strictly(atom_codes(12, _)).
%! type_error(atom,12)
%? strictly(atom_concat(room, 101, _)).
%! type_error(atom,101)
%? strictly(sub_atom(a7b, _, _, _, 7)).
%! type_error(atom,7)
%? strictly(arg(_, pair(x, y), y)).
%! instantiation_error
