% Floats, and their meeting with exact numbers.

%? A is 1 + 0.5, B is 2.0 * 3, C is sqrt(16), D is 2 ^ 3.0.
%= A = 1.5, B = 6.0, C = 4.0, D = 8.0
%? A is round(3.5), B is round(-3.5), C is integer(-3.5), D is truncate(-3.5).
%= A = 4, B = -3, C = -4, D = -3
%? A is floor(-0.5), B is ceiling(0.5), C is truncate(1.0e20).
%= A = -1, B = 1, C = 100000000000000000000
%? A is float_integer_part(-2.5), B is float_fractional_part(-2.5).
%= A = -2.0, B = -0.5
%? A is log(10, 1000), B is log2(8), C is round(log10(10^400)).
%= A = 3.0, B = 3.0, C = 400
%? A is copysign(2, -0.0), nexttoward(1, 2) =:= 1 + epsilon.
%= A = -2.0
%? abs(cot(pi / 4) - 1) < 1.0e-15, atan2(1, 0) =:= pi / 2, abs(log(e) - 1) < 1.0e-15.
%= true
%? A is max(1, 2.0), B is min(1, 2.0), 1 =:= 1.0.
%= A = 2.0, B = 1
%? 2^53 + 1 > float(2^53).
%= true
%? _N is nan, ( _N =:= _N ; _N < 1 ; _N >= 1 ).
%= false
%? A is inf, B is inf - 1, C is max(3, inf), D is 1 / inf.
%= A = inf, B = inf, C = inf, D = 0.0
%? _X is -inf, float(_X), _X < -(10^400), inf > 10^400, _X =:= log(0).
%= true
