half(0.5).

:- begin_tests(beside).
test(reads_decimals_as_the_source_does, X == 1r2) :- half(X).
test(operators_of_other_blocks_are_unknown, fail) :- current_op(_, _, is_twice).
test(other_setups_have_not_run, all(X == [start])) :- seen(X).
:- end_tests(beside).
