% Random choices.

:- module(random,
          [ random/3, random_member/2, random_select/3, random_permutation/2, randseq/3,
            randset/3, maybe/0, maybe/1, maybe/2, randomize/0, set_seed/1
          ]).

%! random(+Low, +High, -X) is semidet.
%  Low =< X < High. X is an integer if both bounds are.
random(Low, High, X) :-
    must_be(number, Low),
    must_be(number, High),
    (   integer(Low),
        integer(High)
    ->  Last is High - 1,
        random_between(Low, Last, X)
    ;   random(Fraction),
        X is Low + (High - Low) * Fraction
    ).

%! random_member(-X, +List) is semidet.
random_member(X, List) :-
    random_index(List, Index),
    nth1(Index, List, X).

%! random_select(-X, ?List, ?Others) is semidet.
random_select(X, List, Others) :-
    (   is_list(List)
    ->  random_index(List, Index)
    ;   random_index([X|Others], Index)
    ),
    nth1(Index, List, X, Others).

random_index(List, Index) :-
    '$must_be_list'(List),
    length(List, Length),
    random_between(1, Length, Index).

%! random_permutation(?List, ?Shuffled) is det.
random_permutation(List, Shuffled) :-
    (   is_list(Shuffled),
        \+ is_list(List)
    ->  random_permutation(Shuffled, List)
    ;   '$must_be_list'(List),
        map_list_to_pairs(random_key, List, Pairs),
        keysort(Pairs, Sorted),
        pairs_values(Sorted, Shuffled)
    ).

random_key(_, Key) :-
    random(Key).

%! randseq(+Count, +Max, -Integers) is semidet.
%  Distinct integers from 1 to Max, in random order.
randseq(Count, Max, Integers) :-
    randset(Count, Max, Set),
    random_permutation(Set, Integers).

%! randset(+Count, +Max, -Set) is semidet.
%  By Floyd's sampling, which takes one draw for each element.
randset(Count, Max, Set) :-
    must_be(nonneg, Count),
    Count =< Max,
    First is Max - Count + 1,
    findall(Bound, between(First, Max, Bound), Bounds),
    empty_assoc(None),
    foldl(draw, Bounds, None, Drawn),
    assoc_to_keys(Drawn, Set).

draw(Bound, Before, After) :-
    random_between(1, Bound, Pick),
    (   get_assoc(Pick, Before, _)
    ->  put_assoc(Bound, Before, drawn, After)
    ;   put_assoc(Pick, Before, drawn, After)
    ).

%! maybe is semidet.
%! maybe(+Probability) is semidet.
%! maybe(+Times, +OutOf) is semidet.
maybe :-
    maybe(1, 2).
maybe(Probability) :-
    must_be(between(0.0, 1.0), Probability),
    random(Fraction),
    Fraction < Probability.
maybe(Times, OutOf) :-
    random_between(1, OutOf, Pick),
    Pick =< Times.

%! randomize is det.
randomize :-
    set_random(seed(random)).

%! set_seed(+Seed) is det.
set_seed(Seed) :-
    set_random(seed(Seed)).
