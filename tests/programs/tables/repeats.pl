% Identical dated rows give one answer at a point. Undated ones repeat, as in any Prolog.
:- facts(employed/1, 'grades.csv', [columns([person:atom]), period(since), key([grade, person])]).
:- facts(listed/1, 'grades.csv', [columns([person:atom])]).

%? findall(_P, employed(_P) at 2020, People).
%= People = [ada,bo]
%? findall(_P, listed(_P), People).
%= People = [ada,bo,ada,ada]
