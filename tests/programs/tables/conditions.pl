% A table can hold the temporal conditions of a unit.
:- unit(staff(Person, Grade)).
:- facts(staff/2, 'grades.csv',
         [columns([person:atom, grade:integer]), period(since), key([person])]).

badge(Person-Grade).

%? staff(ada, _) at 2007 :> badge(Name - 2).
%= Name = ada
%? staff(bo, _) at 2007 :> badge(_).
%= false
