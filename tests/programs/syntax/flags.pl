% Flags change how text is read from then on.

%? current_prolog_flag(bounded, B), current_prolog_flag(double_quotes, Q).
%= B = false, Q = codes
%? set_prolog_flag(double_quotes, chars), term_to_atom(T, '"hi"').
%= T = [h,i]
%? set_prolog_flag(decimals, exact), atom_number('0.25', _N), _N == 1r4, write(_N), nl.
%> 0.25
%= true
%? set_prolog_flag(iso, true), catch(term_to_atom(_, 'f(a :- b)'), error(syntax_error(_), _), fail).
%= false
%? char_conversion(x, y), set_prolog_flag(char_conversion, on), term_to_atom(T, 'f(x, ''x'')').
%= T = f(y,x)
%? char_conversion(x, y), current_char_conversion(x, A), current_char_conversion(z, B).
%= A = y, B = z
%? set_prolog_flag(bounded, true).
%! permission_error(modify,flag,bounded)
%? set_prolog_flag(unknown, maybe).
%! domain_error(flag_value,unknown+maybe)
%? current_prolog_flag(colour, _).
%! domain_error(prolog_flag,colour)
