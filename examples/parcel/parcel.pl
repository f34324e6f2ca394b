% What can a shop promise about a parcel when the carrier picks the route? A moment is a day.
%
%   aevum run examples/parcel/parcel.pl -g report

report :-
    once(certain_answers(post, Day, delivered at Day, Days)),
    format("It arrives on one of the days ~w.~n", [Days]),
    once(certain(post, received at Promise)),
    format("Promise it by day ~w.~n", [Promise]),
    forall(possible(post, place(Place) at 2), format("On day 2 it may be at: ~w.~n", [Place])).

:- chronolog(post).

first place(shop).
next place(airport) ; next place(port) :- place(shop).
next place(depot) :- place(airport).
next place(ferry) :- place(port).
next place(depot) :- place(ferry).
next delivered :- place(depot).

received :- delivered.
next received :- received.

%? report.
%> It arrives on one of the days [3,4].
%> Promise it by day 4.
%> On day 2 it may be at: depot.
%> On day 2 it may be at: ferry.
%= true
