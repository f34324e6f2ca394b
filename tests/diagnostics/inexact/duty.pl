:- set_prolog_flag(decimals, exact).

duty(Price, Duty) :-
    share(Share),
    Duty is Price * Share.
