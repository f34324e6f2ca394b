% Between text and terms.

%? number_codes(A, " 0x1F"), number_chars(B, ['-', '2', '.', '5']), number_chars(12, C).
%= A = 31, B = -2.5, C = ['1','2']
%? number_codes(1, "01").
%= true
%? number_codes(_, "1 ").
%! syntax_error(illegal_number)
%? number_chars(_, ['1'|_]).
%! instantiation_error
%? number_chars(_, [1]).
%! type_error(character,1)
%? member(A, ['12', '+3', '1e3', '12a', ' 1', '-', '']), atom_number(A, N).
%= A = '12', N = 12
%= A = '+3', N = 3
%= A = '1e3', N = 1000.0
%? atom_number(A, 2.5).
%= A = '2.5'
%? term_to_atom(f('A', 1 + 2), A).
%= A = 'f(\'A\',1+2)'
%? term_string(T, "g(X, X)"), T = g(1, _).
%= T = g(1,1)
%? term_to_atom(T, '[]').
%= T = []
%? atom_to_term('p(X, Y, X)', T, Names), T = p(1, 2, _).
%= T = p(1,2,1), Names = ['X'=1,'Y'=2]
%? read_term_from_atom('f(A, B, _, A)', f(1, 2, 3, _), [singletons(S), variables(V)]).
%= S = ['B'=2], V = [1,2,3]
%? term_to_atom(_, 'a. b.').
%! syntax_error('more text follows the full stop')
