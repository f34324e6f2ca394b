% Under the iso flag, / and ** always give floats.
:- set_prolog_flag(iso, true).

%? A is 6 / 3, B is 5 ** 3, C is 5 ^ 3.
%= A = 2.0, B = 125.0, C = 125
%? _ is -2 ** 3.0.
%! evaluation_error(undefined)
