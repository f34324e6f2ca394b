% Each expected figure is worked out in the comment above it, from the tables and the laws.

% Ada lives alone in town, and pays 640.
:- begin_tests(single,
               [ given([ lives_in(ada, flat),
                         born(ada, '1985-03-10'),
                         home(flat, town, 640)
                       ])
               ]).

% Her income is 900 - 100 = 800. The cap is 600, less 0.65 * (800 - 400) = 260.
test(under_the_act, [at('2020-06-01'), given([claim(flat), earns(ada, cook, 900)]), Amount == 340]) :-
    award(flat, Amount).

test(two_jobs_share_one_disregard,
     [ at('2020-06-01'),
       given([claim(flat), earns(ada, cook, 500), earns(ada, driver, 400)]),
       Amount == 340
     ]) :-
    award(flat, Amount).

test(no_income, [at('2020-06-01'), given([claim(flat)]), Amount == 600]) :-
    award(flat, Amount).

test(before_the_act, [at('2019-03-31'), given([claim(flat)]), all(Reason == [no_scheme])]) :-
    \+ award(flat, _),
    refusal(flat, Reason).

% April 2021, new rates:    600 - 0.65 * (800 - 412.50) = 600 - 251.87
% April 2022, amendment:    640 - 0.55 * (800 - 412.50) = 640 - 213.12
% October 2022, winter:     40 more
% April 2023, new rates:    640 - 0.55 * (780 - 454.20) = 640 - 179.19
test(whole_history,
     [ given([claim(flat), earns(ada, cook, 900)]),
       all(Amount-Period == [ 340-['2019-04-01', '2021-03-31'],
                              348.13-['2021-04-01', '2022-03-31'],
                              426.88-['2022-04-01', '2022-09-30'],
                              466.88-['2022-10-01', '2023-03-31'],
                              460.81-['2023-04-01', inf]
                            ])
     ]) :-
    award(flat, Amount) during Period.

% Half of September, then October and November: 426.88 / 2 + 2 * 466.88.
test(part_of_a_month, [given([claim(flat), earns(ada, cook, 900)]), Total == 1147.20]) :-
    paid(flat, '2022-09-16', '2022-11-30', Total).

% 600 - 0.65 * (1315 - 400) = 5.25. One more in earnings leaves 4.60.
test(smallest_award, [at('2020-06-01'), given([claim(flat), earns(ada, cook, 1415)]), Amount == 5.25]) :-
    award(flat, Amount).

test(too_small_to_pay,
     [ at('2020-06-01'),
       given([claim(flat), earns(ada, cook, 1416)]),
       all(Reason == [below_minimum])
     ]) :-
    refusal(flat, Reason).

test(savings_at_the_limit,
     [ at('2022-06-01'),
       given([claim(flat) th ['2022-04-01', inf], savings(flat, 10000)]),
       Amount == 640
     ]) :-
    award(flat, Amount).

test(savings_bar_a_new_claim,
     [ at('2022-06-01'),
       given([claim(flat) th ['2022-04-01', inf], savings(flat, 10000.01)]),
       all(Reason == [savings])
     ]) :-
    refusal(flat, Reason).

test(an_old_claim_keeps_its_savings_limit,
     [ at('2022-06-01'),
       given([claim(flat) th ['2022-03-31', inf], savings(flat, 16000)]),
       Amount == 640
     ]) :-
    award(flat, Amount).

:- end_tests(single).

% A couple with three children pays 1000 in town. Cy earns less than the disregard, and Di's
% earnings are a child's until she is 18.
:- begin_tests(family,
               [ given([ home(house, town, 1000),
                         lives_in(bo, house), born(bo, '1980-01-20'), earns(bo, cook, 1700),
                         lives_in(cy, house), born(cy, '1982-07-04'), earns(cy, cook, 60),
                         lives_in(di, house), born(di, '2006-09-15'), earns(di, cook, 220),
                         lives_in(ed, house), born(ed, '2012-02-29'),
                         lives_in(flo, house), born(flo, '2016-11-30')
                       ])
               ]).

% Needs are 649.70 + 2 * 247.50 = 1144.70. 920 - 0.55 * (1600 - 1144.70) = 920 - 250.41.
test(a_new_claim_counts_two_children,
     [at('2022-06-01'), given([claim(house) th ['2022-04-01', inf]]), Amount == 669.59]) :-
    award(house, Amount).

% Needs are 649.70 + 3 * 247.50 = 1392.20. 920 - 0.55 * (1600 - 1392.20) = 920 - 114.29.
test(an_old_claim_counts_three,
     [at('2022-06-01'), given([claim(house) th [2021, inf]]), Amount == 805.71]) :-
    award(house, Amount).

test(a_renewal_without_a_break_stays_protected,
     [ at('2022-06-01'),
       given([claim(house) th [2021, '2022-04-30'], claim(house) th ['2022-05-01', inf]]),
       Amount == 805.71
     ]) :-
    award(house, Amount).

test(one_day_without_a_claim_ends_the_protection,
     [ given([claim(house) th [2021, '2022-04-30'], claim(house) th ['2022-05-02', inf]]),
       all(Amount-Period == [ 805.71-['2022-04-01', '2022-04-30'],
                              669.59-['2022-05-02', '2022-09-30']
                            ])
     ]) :-
    timeline(award(house, Amount), ['2022-04', '2022-09'], Period).

% The cap is 920 * 1.1 = 1012, so all the rent is covered: 1000 - 250.41 + (40 + 3 * 10).
test(winter,
     [ at('2023-01-15'),
       given([claim(house) th ['2022-04-01', inf]]),
       Amount == 819.59
     ]) :-
    award(house, Amount).

% Before:   920 - 0.55 * (1580 - (715.30 + 3 * 272.50)) = 920 - 25.96
% After:    920 - 0.55 * (1580 + 100 - (715.30 + 2 * 272.50)) = 920 - 230.83
test(a_child_comes_of_age,
     [ forall(member(Day-Expected, ['2024-09-14'-894.04, '2024-09-15'-689.17])),
       at(Day),
       given([claim(house) th [2021, inf]]),
       Amount == Expected
     ]) :-
    award(house, Amount).

:- end_tests(family).

:- begin_tests(jobs).

% Her income is 500 + 500 - 120 = 880. The rent is 600, less 0.55 * (880 - 454.20) = 234.19.
test(two_jobs_with_equal_pay_both_count,
     [ at('2024-07-01'),
       given([ claim(loft),
               home(loft, town, 600),
               lives_in(ivy, loft), born(ivy, '1990-01-20'),
               earns(ivy, cook, 500) th [2023, inf],
               earns(ivy, driver, 500) th ['2024-03', inf]
             ]),
       Amount == 365.81
     ]) :-
    award(loft, Amount).

:- end_tests(jobs).

:- begin_tests(refusals, [at('2023-06-01')]).

test(nothing_is_known, all(Reason == [no_claim, no_home, no_adult])) :-
    refusal(hut, Reason).

test(an_unknown_age_is_an_error,
     [ given([claim(hut), home(hut, country, 300), lives_in(hal, hut)]),
       error(existence_error(value, born(hal, _)))
     ]) :-
    award(hut, _).

:- end_tests(refusals).
