:- begin_tests(loyalty, [given([member_since(ada, '2023-06-15')])]).

test(on_the_second_anniversary, at('2025-06-15')) :-
    loyal(ada).
test(not_a_day_earlier, [at('2025-06-14'), fail]) :-
    loyal(ada).

:- end_tests(loyalty).
