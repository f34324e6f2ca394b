% What evaluation refuses.

%? _ is _ + 1.
%! instantiation_error
%? _E = foo(_), _ is _E + 1.
%! type_error(evaluable,foo/1)
%? _E = foo, 1 < _E.
%! type_error(evaluable,foo/0)
%? _ is 1 / 0.
%! evaluation_error(zero_divisor)
%? _ is 1 / 0.0.
%! evaluation_error(zero_divisor)
%? _ is 0 / 0.
%! evaluation_error(undefined)
%? _ is 1 // 0.
%! evaluation_error(zero_divisor)
%? _ is 0 mod 0.
%! evaluation_error(zero_divisor)
%? _ is 1.0 mod 2.
%! type_error(integer,1.0)
%? _ is 1 << 2.0.
%! type_error(integer,2.0)
%? _ is 2 ^ -1.
%! type_error(float,2)
%? _ is 0 ^ -1.
%! evaluation_error(undefined)
%? _ is sqrt(-1).
%! evaluation_error(undefined)
%? _ is log(-1).
%! evaluation_error(undefined)
%? _ is atan2(0, 0).
%! evaluation_error(undefined)
%? _ is inf - inf.
%! evaluation_error(undefined)
%? _ is truncate(inf).
%! evaluation_error(undefined)
%? _ is 1.0e308 * 10.
%! evaluation_error(float_overflow)
%? _ is float(10^400).
%! evaluation_error(float_overflow)
%? _ is 9 ^ 9 ^ 9.
%! resource_error(integer_size)
%? _ is 0.5 rdiv 2.
%! type_error(rational,0.5)
%? _ is msb(0).
%! domain_error(not_less_than_one,0)
%? _Mode = nearest, _ is round(1.5, 0, _Mode).
%! domain_error(rounding_mode,nearest)
%? _E = _E + 1, _ is _E.
%! representation_error(acyclic_term)
