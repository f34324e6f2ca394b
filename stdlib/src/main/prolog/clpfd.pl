% Finite-domain constraints that are stated in terms of others, under SWI-Prolog's names and
% GNU Prolog's.

:- module(clpfd,
          [ (#<==>)/2, (#==>)/2, (#<==)/2, (#\/)/2, (#/\)/2, (#\)/2, (#\)/1,
            (#<=>)/2, (#\<=>)/2, (#\==>)/2, (#\\/)/2, (#\/\)/2, (##)/2,
            chain/2, lex_chain/1, zcompare/3, global_cardinality/2, global_cardinality/3,
            cumulative/1, cumulative/2, serialized/2, disjoint2/1, transpose/2,
            fd_domain/2, fd_domain/3, fd_domain_bool/1, fd_relation/2, fd_relationc/2,
            fd_atmost/3, fd_atleast/3, fd_exactly/3, fd_cardinality/2, fd_cardinality/3,
            fd_at_least_one/1, fd_at_most_one/1, fd_only_one/1, fd_set_vector_max/1
          ]).

%! #<==>(?P, ?Q) is semidet.
%  This and the other connectives take comparisons, domains, formulas and variables of 0 and 1.
:- properties([(#<==>)/2, (#==>)/2, (#<==)/2, (#\/)/2, (#/\)/2, (#\)/2, (#\)/1, (#<=>)/2,
               (#\<=>)/2, (#\==>)/2, (#\\/)/2, (#\/\)/2, (##)/2],
              [logical, constraint]).
P #<==> Q :-
    '$fd_formula'(P #<==> Q).
P #==> Q :-
    '$fd_formula'(P #==> Q).
P #<== Q :-
    '$fd_formula'(P #<== Q).
P #\/ Q :-
    '$fd_formula'(P #\/ Q).
P #/\ Q :-
    '$fd_formula'(P),
    '$fd_formula'(Q).
P #\ Q :-
    '$fd_formula'(P #\ Q).
#\ P :-
    '$fd_formula'(#\ P).
P #<=> Q :-
    '$fd_formula'(P #<=> Q).
P #\<=> Q :-
    '$fd_formula'(P #\<=> Q).
P #\==> Q :-
    '$fd_formula'(P #\==> Q).
P #\\/ Q :-
    '$fd_formula'(P #\\/ Q).
P #\/\ Q :-
    '$fd_formula'(P #\/\ Q).
P ## Q :-
    '$fd_formula'(P ## Q).

%! chain(+Terms, +Relation) is semidet.
:- properties(chain/2, [logical]).
chain(Terms, Relation) :-
    '$must_be_list'(Terms),
    '$fd_must_be_bound'(Relation),
    (   memberchk(Relation, [#=, #<, #=<, #>, #>=])
    ->  neighbours(Terms, Lefts, Rights),
        maplist(relate(Relation), Lefts, Rights)
    ;   throw(error(domain_error(chain_relation, Relation), _))
    ).

relate(Relation, Left, Right) :-
    Goal =.. [Relation, Left, Right],
    '$fd_formula'(Goal).

neighbours([], [], []).
neighbours([First|Rights], Lefts, Rights) :-
    all_but_last(Rights, First, Lefts).

all_but_last([], _, []).
all_but_last([Next|Rest], Previous, [Previous|Others]) :-
    all_but_last(Rest, Next, Others).

%! lex_chain(+Lists) is semidet.
:- properties(lex_chain/1, [logical]).
lex_chain(Lists) :-
    '$must_be_list'(Lists),
    neighbours(Lists, Lefts, Rights),
    maplist('$fd_lexicographic', Lefts, Rights).

%! zcompare(?Order, ?A, ?B) is semidet.
zcompare(Order, A, B) :-
    (   nonvar(Order)
    ->  ordered(Order, A, B)
    ;   integer(A),
        integer(B)
    ->  compare(Order, A, B)
    ;   Below #<==> A #< B,
        Above #<==> A #> B,
        Sign #= Above - Below,
        freeze(Sign, compare(Order, Sign, 0)),
        freeze(Order, zcompare(Order, A, B))
    ).

ordered(Order, A, B) :-
    (   memberchk(Order-Relation, [(<)-(#<), (=)-(#=), (>)-(#>)])
    ->  relate(Relation, A, B)
    ;   throw(error(domain_error(order, Order), _))
    ).

%! global_cardinality(+Variables, +Pairs) is semidet.
%! global_cardinality(+Variables, +Pairs, +Options) is semidet.
%  Each variable is a key of the Key-Count pairs, and each key occurs Count times.
:- properties(global_cardinality/2, [logical]).
global_cardinality(Variables, Pairs) :-
    '$must_be_list'(Pairs),
    pairs_keys_values(Pairs, Keys, Counts),
    '$fd_must_be_ground'(Keys),
    (   sort(Keys, Distinct),
        same_length(Keys, Distinct)
    ->  true
    ;   throw(error(domain_error(gcc_unique_key_pairs, Pairs), _))
    ),
    '$must_be_list'(Variables),
    fd_domain(Variables, Keys),
    '$fd_counts'(global_cardinality(Variables, Pairs), Variables, Keys, Counts),
    length(Variables, Length),
    sum(Counts, #=, Length).

:- properties(global_cardinality/3, [logical]).
global_cardinality(Variables, Pairs, Options) :-
    '$must_be_list'(Options),
    global_cardinality(Variables, Pairs),
    pairs_keys(Pairs, Keys),
    maplist(cardinality_option(Variables, Keys), Options).

cardinality_option(Variables, Keys, Option) :-
    '$fd_must_be_bound'(Option),
    (   Option = cost(Cost, Matrix)
    ->  maplist(key_cost(Keys), Variables, Matrix, Costs),
        sum(Costs, #=, Cost)
    ;   Option = consistency(_)
    ->  true
    ;   throw(error(domain_error(global_cardinality_option, Option), _))
    ).

key_cost(Keys, Variable, Row, Cost) :-
    element(Index, Keys, Variable),
    element(Index, Row, Cost).

%! cumulative(+Tasks) is semidet.
%! cumulative(+Tasks, +Options) is semidet.
%  A task is task(Start, Duration, End, Use, Name); the option limit(L) defaults to 1.
:- properties(cumulative/1, [logical]).
cumulative(Tasks) :-
    cumulative(Tasks, [limit(1)]).

:- properties(cumulative/2, [logical]).
cumulative(Tasks, Options) :-
    '$must_be_list'(Tasks),
    '$must_be_list'(Options),
    (   Options == []
    ->  Limit = 1
    ;   Options = [limit(Limit)]
    ->  true
    ;   throw(error(domain_error(cumulative_options, Options), _))
    ),
    maplist(task, Tasks, Starts, Durations, Uses),
    '$fd_cumulative'(cumulative(Tasks, Options), Starts, Durations, Uses, Limit).

task(Task, Start, Duration, Use) :-
    '$fd_must_be_bound'(Task),
    (   Task = task(Start, Duration, End, Use, _)
    ->  Duration #> 0,
        Use #>= 0,
        End #= Start + Duration
    ;   throw(error(type_error(task, Task), _))
    ).

%! serialized(+Starts, +Durations) is semidet.
:- properties(serialized/2, [logical]).
serialized(Starts, Durations) :-
    '$must_be_list'(Starts),
    '$must_be_list'(Durations),
    Durations ins 0..sup,
    pairs_keys_values(Tasks, Starts, Durations),
    each_pair(Tasks, apart).

apart(Start1-Duration1, Start2-Duration2) :-
    Start1 + Duration1 #=< Start2 #\/ Start2 + Duration2 #=< Start1.

%! disjoint2(+Rectangles) is semidet.
%  A rectangle is any term with the arguments X, Width, Y, Height.
:- properties(disjoint2/1, [logical]).
disjoint2(Rectangles) :-
    '$must_be_list'(Rectangles),
    maplist(rectangle, Rectangles, Boxes),
    each_pair(Boxes, clear).

rectangle(Rectangle, box(X, Width, Y, Height)) :-
    (   Rectangle =.. [_, X, Width, Y, Height]
    ->  true
    ;   throw(error(type_error(rectangle, Rectangle), _))
    ).

clear(box(X1, W1, Y1, H1), box(X2, W2, Y2, H2)) :-
    X1 + W1 #=< X2 #\/ X2 + W2 #=< X1 #\/ Y1 + H1 #=< Y2 #\/ Y2 + H2 #=< Y1.

each_pair([], _).
each_pair([First|Rest], Kind) :-
    with_each(Rest, First, Kind),
    each_pair(Rest, Kind).

with_each([], _, _).
with_each([Other|Rest], First, Kind) :-
    (   Kind == apart
    ->  apart(First, Other)
    ;   clear(First, Other)
    ),
    with_each(Rest, First, Kind).

%! transpose(+Rows, ?Columns) is semidet.
transpose(Rows, Columns) :-
    '$must_be_list'(Rows),
    (   Rows = [First|_]
    ->  '$must_be_list'(First),
        columns(First, Rows, Columns)
    ;   Columns = []
    ).

columns([], Rows, []) :-
    maplist(=([]), Rows).
columns([_|Others], Rows, [Column|Columns]) :-
    maplist(first_and_rest, Rows, Column, Rests),
    columns(Others, Rests, Columns).

first_and_rest([First|Rest], First, Rest).

%! fd_domain(?Variables, +Low, +High) is semidet.
%! fd_domain(?Variables, +Values) is semidet.
%! fd_domain_bool(?Variables) is semidet.
%  Variables is one variable or a list.
:- properties(fd_domain/3, [logical, reflective]).
fd_domain(Variables, Low, High) :-
    one_or_list_in(Variables, Low..High).

:- properties(fd_domain/2, [logical, reflective]).
fd_domain(Variables, Values) :-
    '$must_be_list'(Values),
    (   Values = [First|Rest]
    ->  foldl(add_value, Rest, First, Domain)
    ;   Domain = 1..0
    ),
    one_or_list_in(Variables, Domain).

:- properties(fd_domain_bool/1, [logical, reflective]).
fd_domain_bool(Variables) :-
    one_or_list_in(Variables, 0..1).

add_value(Value, Domain, Domain \/ Value).

one_or_list_in(Variables, Domain) :-
    (   nonvar(Variables),
        (   Variables = []
        ;   Variables = [_|_]
        )
    ->  Variables ins Domain
    ;   '$in_domain'(Variables, Domain)
    ).

%! fd_relation(+Rows, ?Variables) is semidet.
%! fd_relationc(+Columns, ?Variables) is semidet.
:- properties(fd_relation/2, [logical, reflective]).
fd_relation(Rows, Variables) :-
    tuples_in([Variables], Rows).

:- properties(fd_relationc/2, [logical, reflective]).
fd_relationc(Columns, Variables) :-
    transpose(Columns, Rows),
    tuples_in([Variables], Rows).

%! fd_atmost(?Count, +Variables, ?Value) is semidet.
%! fd_atleast(?Count, +Variables, ?Value) is semidet.
%! fd_exactly(?Count, +Variables, ?Value) is semidet.
:- properties(fd_atmost/3, [logical, reflective]).
fd_atmost(Most, Variables, Value) :-
    Count #=< Most,
    fd_exactly(Count, Variables, Value).

:- properties(fd_atleast/3, [logical, reflective]).
fd_atleast(Least, Variables, Value) :-
    Count #>= Least,
    fd_exactly(Count, Variables, Value).

:- properties(fd_exactly/3, [logical, reflective]).
fd_exactly(Count, Variables, Value) :-
    '$fd_counts'(fd_exactly(Count, Variables, Value), Variables, [Value], [Count]).

%! fd_cardinality(+Formulas, ?Count) is semidet.
%! fd_cardinality(+Least, +Formulas, +Most) is semidet.
%  Count is the number of the formulas that are true.
:- properties(fd_cardinality/2, [logical, reflective]).
fd_cardinality(Formulas, Count) :-
    '$must_be_list'(Formulas),
    maplist(#<==>, Formulas, Truths),
    sum(Truths, #=, Count).

:- properties(fd_cardinality/3, [logical, reflective]).
fd_cardinality(Least, Formulas, Most) :-
    '$in_domain'(Count, Least..Most),
    fd_cardinality(Formulas, Count).

%! fd_at_least_one(+Formulas) is semidet.
%! fd_at_most_one(+Formulas) is semidet.
%! fd_only_one(+Formulas) is semidet.
:- properties(fd_at_least_one/1, [logical, reflective]).
fd_at_least_one(Formulas) :-
    fd_cardinality(1, Formulas, sup).

:- properties(fd_at_most_one/1, [logical, reflective]).
fd_at_most_one(Formulas) :-
    fd_cardinality(0, Formulas, 1).

:- properties(fd_only_one/1, [logical, reflective]).
fd_only_one(Formulas) :-
    fd_cardinality(Formulas, 1).

%! fd_set_vector_max(+Size) is det.
%  GNU Prolog needs this for holes among large values. Here any domain can have them.
:- properties(fd_set_vector_max/1, [reflective]).
fd_set_vector_max(Size) :-
    '$fd_must_be_bound'(Size).
