% Strings are any text on the way in, and atoms on the way out.

%? string_concat("ab", c, S), string_length(S, N), string_upper(S, U), string_chars(T, [x, y]).
%= S = abc, N = 3, U = 'ABC', T = xy
%? string_concat(A, B, "a").
%= A = '', B = a
%= A = a, B = ''
%? string_concat("a", X, abc), sub_string("hello", 1, 3, After, Sub), string_code(1, "abc", C).
%= X = bc, After = 1, Sub = ell, C = 97
%? sub_string(abab, B, _, _, "ab").
%= B = 0
%= B = 2
%? number_string(N, "42"), atom_string(A, "x y"), string_codes(12, C), term_string(T, "f(1)").
%= N = 42, A = 'x y', C = [49,50], T = f(1)
%? number_string(_, "4x").
%= false
%? split_string("a,b,,c", ",", "", L).
%= L = [a,b,'',c]
%? split_string(" a , b ", ",", " ", L).
%= L = [a,b]
%? split_string("/a///b//", "/", "/", L).
%= L = [a,b]
%? split_string("  a   b ", " ", " ", L).
%= L = [a,b]
%? split_string("  ab  ", "", " ", L), split_string("", ",", "", M).
%= L = [ab], M = ['']
%? split_string("a=1", "=", "", ["a", V]), string_lower('AB', "ab").
%= V = '1'
%? normalize_space(atom(A), "  a \n b "), normalize_space(codes(C), ' ').
%= A = 'a b', C = []
%? string_lines("a\nb\n", L), string_lines(S, [a, b]).
%= L = [a,b], S = 'a\nb\n'
%? atomics_to_string([a, 1, "b"], S).
%= S = a1b
%? write_to_atom(A, 'a b'+1), writeq_to_chars(C, 'A'), format_to_atom(F, '~w!', [x]), read_from_atom('f(x).', T).
%= A = 'a b+1', C = ['\'','A','\''], F = 'x!', T = f(x)
%? number_atom(N, '12'), number_atom(1.5, A), lower_upper(a, U), lower_upper(L, 'B'), for(I, 1, 1).
%= N = 12, A = '1.5', U = 'A', L = b, I = 1
