% Classes of characters.

%? char_type(a, alpha), char_type('_', csymf), code_type(32, space), \+ char_type('1', alpha).
%= true
%? char_type('7', digit(W)), char_type(C, digit(3)), code_type(0'f, xdigit(X)).
%= W = 7, C = '3', X = 15
%? char_type('A', upper(L)), char_type(a, to_upper(U)), code_type(0'A, to_lower(C)).
%= L = a, U = 'A', C = 97
%? findall(_C, code_type(_C, end_of_line), L).
%= L = [10,13]
%? findall(_T, char_type(!, _T), L).
%= L = [ascii,graph,print,punct,period,to_lower(!),to_upper(!)]
%? char_type(a, vowel).
%! domain_error(char_type,vowel)
