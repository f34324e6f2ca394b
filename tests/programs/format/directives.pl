% Each directive of format/2.

%? format("~w ~q ~p ~k ~a ~i~s ~c~3c ~~~n", ['A b', 'A b', 'C', 1 + 2, abc, skipped, "text", 104, 0'i]).
%> A b 'A b' 'C' +(1,2) abc text hiii ~
%= true
%? format('~d ~2d ~D ~2D ~I ~8r ~16R~n', [-7, -5, -1234567, 123456789, 1000000, 64, 255]).
%> -7 -0.05 -1,234,567 1,234,567.89 1_000_000 100 FF
%= true
%? format("~2f ~2f ~0f ~20f ~1f ~2:f~n", [201r200, 1.005, 5r2, 1r3, 10 ^ 22 + 1, 1234.5]).
%> 1.01 1.00 3 0.33333333333333333333 10000000000000000000001.0 1,234.50
%= true
%? format("~e ~2e ~g ~3g ~h ~0H ~f~n", [100.0, 9999, 1.5, 1234.5, 0.001, 150.0, -1.0Inf]).
%> 1.000000e+02 1.00e+04 1.5 1.23e+03 0.001 1.5E+02 -inf
%= true
%? format("~W ~*c~@~N~Nend~n", ['A', [quoted(true)], 2, 0'-, write(goal)]).
%> 'A' --goal
%> end
%= true
%? format("~w~n", alone).
%> alone
%= true
%? format(atom(A), "~w", ['~w']), format(codes(C, [0]), "a", []), format(chars(H), "bc", []), format(string(S), "", []).
%= A = '~w', C = [97,0], H = [b,c], S = ''
%? format("partial ~w ~w", [a]).
%! format('too few arguments')
%? format("~w", [a, b]).
%! format('too many arguments')
%? format("~y", [a]).
%! format('unknown directive ~y')
%? format("~", []).
%! format('the format ends in the middle of a directive')
%? format("~99999999999c", [0'a]).
%! format('the numeric argument of a directive is at most 16777216')
%? format("~d", [1.5]).
%! type_error(integer,1.5)
