% In a program with its own at/2, a head of that name is no annotation.

:- dynamic(at/2).
at(robot, hall).

%? retract(at(robot, From)), assertz(at(robot, yard)), at(robot, To).
%= From = hall, To = yard
