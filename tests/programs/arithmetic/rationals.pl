% Fractions stay exact.

%? A is 1 rdiv 3 + 1 rdiv 6, B is A * 2, C is A / 3, D is A ^ -2.
%= A = 1r2, B = 1, C = 1r6, D = 4
%? A is rational(0.25), B is rationalize(0.1), C is rational(0.1).
%= A = 1r4, B = 1r10, C = 3602879701896397r36028797018963968
%? A is numerator(6 rdiv -4), B is denominator(6 rdiv -4), C is denominator(5).
%= A = -3, B = 2, C = 1
%? A is 1 rdiv 2 + 0.25, 1 rdiv 10 =:= 0.1.
%= A = 0.75
%? A is round(2.675, 2, half_up), B is round(1250, -2, half_even).
%= A = 2.68, B = 1200
