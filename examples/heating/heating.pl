% A heating allowance, its repeal and a transition, each kept as it was enacted.
:- time_domain(date).

resident(ines, 1951).
resident(omar, 1958).

% in_force(?Person, ?Amount) is nondet.
% The law as it stands: the act, narrowed by the repeal, plus the transition.
in_force(Person, Amount) :-
    demo((act /\ repeal) \/ transition, allowance(Person, Amount)).

:- theory(act).
allowance(Person, 300) th ['2015-01-01', inf] :-
    resident(Person, Born),
    Born < 1960.

% The act goes on applying where a clause of the repeal does.
:- theory(repeal).
allowance(_, _) th [0, '2022-12-31'].
allowance(Person, _) th ['2023-01-01', inf] :-
    resident(Person, Born),
    Born < 1955.

:- theory(transition).
allowance(Person, 150) th ['2023-01-01', '2024-12-31'] :-
    resident(Person, Born),
    Born >= 1955.

%? in_force(Person, Amount) during Period.
%= Person = ines, Amount = 300, Period = ['2015-01-01',inf]
%= Person = omar, Amount = 300, Period = ['2015-01-01','2022-12-31']
%= Person = omar, Amount = 150, Period = ['2023-01-01','2024-12-31']
