% Times benchmark/1 in the same way on every system. benchmarks/compare adds driver_clock/1, which
% gives milliseconds, driver_prepare/0 and driver_plan(Cold, WarmUp, Rounds, RoundLength).

driver_main :-
    driver_prepare,
    driver_plan(Cold, WarmUp, Rounds, Length),
    driver_repeat(Cold, Calls, Elapsed),
    nl,
    write(cold(Calls, Elapsed)),
    \+ \+ driver_answer,
    driver_repeat(WarmUp, _, _),
    driver_rounds(Rounds, Length).

driver_answer :-
    benchmark(Answer),
    !,
    nl,
    write('answer '),
    writeq(Answer),
    nl.

driver_rounds(0, _) :-
    !.
driver_rounds(Rounds, Length) :-
    driver_repeat(Length, Calls, Elapsed),
    nl,
    write(round(Calls, Elapsed)),
    nl,
    Left is Rounds - 1,
    driver_rounds(Left, Length).

driver_repeat(Length, Calls, Elapsed) :-
    driver_clock(Start),
    driver_repeat(Start, Length, 0, Calls, Elapsed).

% Batches grow, so that reading the clock does not count against a very short program.
driver_repeat(Start, Length, Done, Calls, Elapsed) :-
    driver_clock(Now),
    (   Now - Start >= Length
    ->  Calls = Done,
        Elapsed is Now - Start
    ;   Batch is Done // 8 + 1,
        \+ ( between(1, Batch, _), \+ benchmark(_) ),
        Total is Done + Batch,
        driver_repeat(Start, Length, Total, Calls, Elapsed)
    ).
