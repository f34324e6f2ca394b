:- begin_tests(prices).

test(around_the_cut,
     [ forall(member(Day-Expected, ['2020-06-30'-119, '2020-07-01'-116, '2021-01-01'-119])),
       at(Day),
       Gross == Expected
     ]) :-
    price('DE', 100, Gross).
test(last_instalment_takes_the_rest, all(Amount == [33.33, 33.33, 33.34])) :-
    instalment(100, 3, _, Amount).

:- end_tests(prices).
