% The text of atoms, counted in code points.

%? atom_length('a\x1F600\b', N), atom_codes('a\x1F600\b', L).
%= N = 3, L = [97,128512,98]
%? atom_length(f(1), _).
%! type_error(atom,f(1))
%? atom_length(a, -1).
%! domain_error(not_less_than_zero,-1)
%? atom_chars(tax, L), atom_chars(A, ['4', '2']).
%= L = [t,a,x], A = '42'
%? atom_chars(_, [a, _]).
%! instantiation_error
%? atom_chars(_, [ab]).
%! type_error(character,ab)
%? atom_codes(_, [-1]).
%! representation_error(character_code)
%? char_code(C, 97), char_code(b, N).
%= C = a, N = 98
%? atom_concat(pay, day, A), atom_concat(B, day, A), atom_concat(pay, C, A).
%= A = payday, B = pay, C = day
%? atom_concat(A, B, ab).
%= A = '', B = ab
%= A = a, B = b
%= A = ab, B = ''
%? aggregate_all(count, atom_concat(_, _, '\x1F600\'), N).
%= N = 2
%? atom_concat(a, _, _).
%! instantiation_error
%? atomic_list_concat([a, 1, 2.5], A), atomic_list_concat([x, y], ', ', B).
%= A = 'a12.5', B = 'x, y'
%? atomic_list_concat(L, '--', 'a----1').
%= L = [a,'','1']
%? atomic_list_concat([a, _], _).
%! instantiation_error
%? atomic_list_concat([f(x)], _).
%! type_error(atomic,f(x))
%? upcase_atom('Tax 1', U), downcase_atom(U, D).
%= U = 'TAX 1', D = 'tax 1'
%? name(A, "12"), name(B, "12x"), name(7, C).
%= A = 12, B = '12x', C = [55]
