rate(old, 10) th [2000, 2009].
rate(new, 12) th [2010, inf].
grant th [2015, 2016].
:- input(claimed/1).

old_rate(Rate) :-
    rate(old, Rate).

direct(Rate) th [2012, 2013] :-
    rate(old, Rate).
through_a_call(Rate) th [2012, inf] :-
    old_rate(Rate).
together(Rate) :-
    grant,
    old_rate(Rate).
either th [2020, inf] :-
    (   grant
    ;   rate(old, _)
    ).
at_a_point :-
    grant at 2014.
throughout :-
    grant th [2015, 2017].
in_a_unit(Bonus) th [2020, inf] :-
    [relief] :< bonus(Bonus).

% These may hold, or fail for a reason that is reported above.
any_key(Rate) th [2012, 2013] :-
    rate(_, Rate).
looking_back(Rate) th [2012, 2013] :-
    old_rate(Rate) at 2005.
sometime :-
    grant in [2010, 2015].
negated th [2020, inf] :-
    \+ grant.
otherwise th [2020, inf] :-
    (   grant
    ->  true
    ;   rate(new, _)
    ).
supplied th [2020, inf] :-
    claimed(_).
overridden(Bonus) th [2020, inf] :-
    relief :> bonus(Bonus).
caller(Rate) :-
    direct(Rate).
recursive th [2020, inf] :-
    recursive.
computed th [2020, inf] :-
    Context = ([] at 2015),
    Context :< grant.

:- unit(relief) th [2017, 2018].
bonus(5).
bonus(6) th [2019, inf].
extra :-
    grant.

:- unit(successor) th [2019, inf].
bonus(7).
