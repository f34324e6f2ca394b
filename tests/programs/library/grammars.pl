% Common non-terminals.

%? phrase((blanks, integer(I), whites, number(F), remainder(R)), " -12 1.5e2x").
%= I = -12, F = 150.0, R = [120]
%? phrase((string_without(",", A), ",", xinteger(X), eos), "a,fF").
%= A = [97], X = 255
%? phrase(sequence(integer, ",", L), "1,2,3").
%= L = [1,2,3]
%? phrase(sequence("[", integer, ",", "]", [1, 2]), _C), atom_codes(A, _C).
%= A = '[1,2]'
%? phrase((string(S), ".", digits(D)), "a.b.1").
%= S = [97,46,98], D = [49]
