% With only a start, a row lasts until the next one of its key, in whatever order they stand.
:- facts(grade/3, 'grades.csv',
         [columns([person:atom, grade:integer, manager:atom]), period(since), key([person])]).

%? grade(ada, Grade, _) at 2011.
%= Grade = 2
%? grade(Person, Grade, Manager) at 2012.
%= Person = ada, Grade = 3, Manager = null
%= Person = bo, Grade = 1, Manager = ada
%? grade(_, _, _) at 2000.
%= false
