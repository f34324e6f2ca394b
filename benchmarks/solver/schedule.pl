% Reified differences: the shortest schedule of five jobs on four machines. It orders each two
% operations on one machine, and tightens the deadline until no order meets it.

benchmark(Length) :-
    shortest(100, Length).

% Each job visits machines in its own order, as Machine-Duration.
jobs([ [1-5, 2-8, 3-3, 4-6],
       [2-7, 1-4, 4-9, 3-5],
       [3-6, 4-3, 1-8, 2-4],
       [1-9, 3-7, 2-5, 4-2],
       [4-4, 2-6, 3-8, 1-7]
     ]).

shortest(Deadline, Length) :-
    Sooner is Deadline - 1,
    (   \+ \+ meets(Sooner)
    ->  shortest(Sooner, Length)
    ;   Length = Deadline
    ).

meets(Deadline) :-
    jobs(Jobs),
    operations(Jobs, Deadline, Operations),
    orders(Operations, Orders),
    fd_labeling(Orders).

operations([], _, []).
operations([Job|Jobs], Deadline, Operations) :-
    steps(Job, 0, 0, Deadline, Operations, Later),
    operations(Jobs, Deadline, Later).

steps([], Start, Duration, Deadline, Operations, Operations) :-
    Start + Duration #=< Deadline.
steps([Machine-Duration|Steps], Before, Taken, Deadline, [Operation|Operations], Later) :-
    Operation = operation(Machine, Start, Duration),
    fd_domain([Start], 0, Deadline),
    Before + Taken #=< Start,
    steps(Steps, Start, Duration, Deadline, Operations, Later).

orders([], []).
orders([Operation|Others], Orders) :-
    rivals(Others, Operation, Orders, Later),
    orders(Others, Later).

rivals([], _, Orders, Orders).
rivals([operation(Machine2, Start2, Duration2)|Others], Operation, Orders, Later) :-
    Operation = operation(Machine1, Start1, Duration1),
    (   Machine1 =:= Machine2
    ->  First #<=> Start1 + Duration1 #=< Start2,
        Second #<=> Start2 + Duration2 #=< Start1,
        First + Second #= 1,
        Orders = [First|More]
    ;   Orders = More
    ),
    rivals(Others, Operation, More, Later).
