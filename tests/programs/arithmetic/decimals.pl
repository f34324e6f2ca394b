% Money adds up under exact decimals.
:- set_prolog_flag(decimals, exact).
gross(Net, Gross) :-
    Gross is round(Net * 1.19, 2, half_up).
share(Total, People, Share) :-
    Share is Total / People.
tenth_power(N, X) :-
    X is 10 ^ -N.

%? gross(19.99, G).
%= G = 23.79
%? X is 0.1 + 0.2, X == 0.3.
%= X = 0.3
%? share(10, 4, A), share(10, 3, B), C is B * 3.
%= A = 2.5, B = 10r3, C = 10
%? tenth_power(2, X).
%= X = 0.01
%? member(_Mode, [half_up, half_even, up, down, floor, ceiling]), X is round(-0.125, 2, _Mode).
%= X = -0.13
%= X = -0.12
%= X = -0.13
%= X = -0.12
%= X = -0.13
%= X = -0.12

% An open bracket stays open when it is uprated and rounded.
%? Top = inf, Next is round(Top * 1.035, -1, up), Taxed is min(70000.5, Next).
%= Top = inf, Next = inf, Taxed = 70000.5
%? Same is round(inf, 2, down).
%= Same = inf
%? _Floor is round(-inf * 1.035, 0, half_even), _Floor < -(10 ** 400).
%= true
%? _ is round(nan, 2, up).
%! evaluation_error(undefined)
