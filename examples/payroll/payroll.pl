% Monthly pay under a standing tax law, and a relief act that overrides part of it for a while.

:- set_prolog_flag(decimals, exact).

salary(ada, 3000) th ['2021-01-01', '2022-12-31'].
salary(ada, 3400) th ['2023-01-01', inf].
salary(ben, 1800) th ['2022-04-01', inf].

%% net_pay(?Person, -Net) is nondet.
net_pay(Person, Net) :-
    salary(Person, Gross),
    [relief_act, tax_law] :> tax(Gross, Tax),
    Net is Gross - Tax.

:- unit(tax_law).

allowance(1000).

% :# asks from the top of the context again, so that a later act can change the allowance.
tax(Gross, Tax) :-
    :# allowance(Free),
    Tax is round(max(0, Gross - Free) * 0.25, 2, half_up).

% Outside its period this unit is passed over.
:- unit(relief_act) th ['2022-07-01', '2022-12-31'].

allowance(1500).

% Before, during and after the relief act:
%? net_pay(ada, Net) at '2022-06-30'.
%= Net = 2500
%? net_pay(Person, Net) at '2022-07-01'.
%= Person = ada, Net = 2625
%= Person = ben, Net = 1725
%? net_pay(ada, Net) at '2023-01-01'.
%= Net = 2800
