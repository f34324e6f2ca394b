% A program may have predicates of its own under the names of the vocabulary.

:- dynamic(noted/1).
:- value(3).
:- type(apple, fruit).
:- time_zone('Asia/Tokyo').

value(Value) :- assertz(noted(Value)).
type(Thing, Kind) :- assertz(noted(Thing-Kind)).
time_zone(Name) :- assertz(noted(Name)).
allocate(seat, window, 1, granted).

%? findall(_N, noted(_N), All), allocate(seat, _, _, Outcome), weekday('2024-01-01T20:00:00Z', Day).
%= All = [3,apple-fruit,'Asia/Tokyo'], Outcome = granted, Day = 1
