% Search and optimisation over finite domains.

:- module(labeling,
          [ label/1, labeling/2, indomain/1,
            fd_labeling/1, fd_labeling/2, fd_labelingff/1, fd_minimize/2, fd_maximize/2
          ]).

:- meta_predicate(fd_minimize(0, ?)).
:- meta_predicate(fd_maximize(0, ?)).

%! indomain(?Variable) is nondet.
:- properties(indomain/1, [reflective]).
indomain(Variable) :-
    label([Variable]).

%! label(+Variables) is nondet.
:- properties(label/1, [reflective]).
label(Variables) :-
    search(Variables, strategy(leftmost, up, step), _).

%! labeling(+Options, +Variables) is nondet.
%  With min(Expression) or max(Expression), all solutions come, the best first.
:- properties(labeling/2, [reflective]).
labeling(Options, Variables) :-
    '$must_be_list'(Options),
    Strategy = strategy(Selection, Order, Branching),
    options(Options, Strategy, Objectives),
    default(Selection, leftmost),
    default(Order, up),
    default(Branching, step),
    optimise(Objectives, Variables, Strategy).

options([], _, []).
options([Option|Options], Strategy, Objectives) :-
    '$fd_must_be_bound'(Option),
    (   objective(Option, Direction, Expression)
    ->  Value #= Expression,
        Objectives = [Direction-Value|Others]
    ;   option(Option, Part)
    ->  (   Strategy = Part
        ->  Objectives = Others
        ;   throw(error(domain_error(consistent_labeling_options, Option), _))
        )
    ;   throw(error(domain_error(labeling_option, Option), _))
    ),
    options(Options, Strategy, Others).

objective(min(Expression), min, Expression).
objective(max(Expression), max, Expression).

option(leftmost, strategy(leftmost, _, _)).
option(ff, strategy(smallest_domain, _, _)).
option(ffc, strategy(most_constrained, _, _)).
option(min, strategy(lowest_min, _, _)).
option(max, strategy(highest_max, _, _)).
option(up, strategy(_, up, _)).
option(down, strategy(_, down, _)).
option(step, strategy(_, _, step)).
option(enum, strategy(_, _, enum)).
option(bisect, strategy(_, _, bisect)).

default(Value, Default) :-
    (   var(Value)
    ->  Value = Default
    ;   true
    ).

optimise([], Variables, Strategy) :-
    search(Variables, Strategy, _).
optimise([Direction-Value|Objectives], Variables, Strategy) :-
    best(Direction, Value, Variables, Strategy, Best),
    (   Value = Best,
        optimise(Objectives, Variables, Strategy)
    ;   better(Direction, Best, Value),
        optimise([Direction-Value|Objectives], Variables, Strategy)
    ).

% Branch and bound: the search itself remembers the best value, and prunes by it.
best(Direction, Value, Variables, strategy(Selection, Order, Branching), Best) :-
    '$fd_search'(Variables, Selection, Order, Branching, Search),
    (   Direction == min
    ->  '$fd_minimize'(Search, Value)
    ;   '$fd_maximize'(Search, Value)
    ),
    (   decide(Search, -1),
        '$fd_note_solution'(Search),
        fail
    ;   '$fd_best'(Search, Best)
    ).

better(min, Value, Other) :-
    Value #< Other.
better(max, Value, Other) :-
    Value #> Other.

search(Variables, strategy(Selection, Order, Branching), Search) :-
    '$fd_search'(Variables, Selection, Order, Branching, Search),
    decide(Search, -1).

decide(Search, Previous) :-
    '$fd_next'(Search, Previous, Index),
    (   Index < 0
    ->  true
    ;   '$fd_pivot'(Search, Index, Pivot),
        branch(Search, Index, Pivot)
    ).

branch(Search, Index, Pivot) :-
    '$fd_first_branch'(Search, Index, Pivot),
    decide(Search, Index).
branch(Search, Index, Pivot) :-
    '$fd_second_branch'(Search, Index, Pivot),
    decide(Search, Index).

%! fd_labeling(?Variables) is nondet.
%! fd_labelingff(?Variables) is nondet.
%! fd_labeling(?Variables, +Options) is nondet.
%  Variables is one variable or a list. A missing bound is GNU Prolog's: 0, or fd_max_integer.
:- properties(fd_labeling/1, [reflective]).
fd_labeling(Variables) :-
    fd_labeling(Variables, []).

:- properties(fd_labelingff/1, [reflective]).
fd_labelingff(Variables) :-
    fd_labeling(Variables, [variable_method(ff)]).

:- properties(fd_labeling/2, [reflective]).
fd_labeling(Variables, Options) :-
    '$must_be_list'(Options),
    gnu_options(Options, strategy(leftmost, up, enum), Strategy),
    (   nonvar(Variables),
        (   Variables = []
        ;   Variables = [_|_]
        )
    ->  List = Variables
    ;   List = [Variables]
    ),
    '$fd_default_bounds'(List),
    search(List, Strategy, Search),
    (   memberchk(backtracks(Count), Options)
    ->  '$fd_backtracks'(Search, Count)
    ;   true
    ).

gnu_options([], Strategy, Strategy).
gnu_options([Option|Options], Strategy0, Strategy) :-
    (   nonvar(Option),
        Option = backtracks(_)
    ->  Strategy1 = Strategy0
    ;   '$fd_must_be_ground'(Option),
        gnu_option(Option, Strategy0, Strategy1)
    ->  true
    ;   throw(error(domain_error(fd_labeling_option, Option), _))
    ),
    gnu_options(Options, Strategy1, Strategy).

gnu_option(variable_method(Name), strategy(_, Order, Split), strategy(Selection, Order, Split)) :-
    variable_method(Name, Selection).
gnu_option(value_method(Name), strategy(Selection, _, _), strategy(Selection, Order, Split)) :-
    value_method(Name, Order, Split).
gnu_option(reorder(_), Strategy, Strategy).

variable_method(standard, leftmost).
variable_method(first_fail, smallest_domain).
variable_method(ff, smallest_domain).
variable_method(most_constrained, most_constrained).
variable_method(smallest, smallest).
variable_method(largest, largest).
variable_method(max_regret, max_regret).
variable_method(random, random).

value_method(min, up, enum).
value_method(max, down, enum).
value_method(middle, middle, enum).
value_method(bounds, bounds, enum).
value_method(random, random, enum).
value_method(bisect, up, bisect).

%! fd_minimize(:Goal, ?Value) is nondet.
%! fd_maximize(:Goal, ?Value) is nondet.
%  Runs Goal again and again for a better Value, and last with the best.
:- properties(fd_minimize/2, [reflective, folded]).
fd_minimize(Goal, Value) :-
    improve(min, Goal, Value).

:- properties(fd_maximize/2, [reflective, folded]).
fd_maximize(Goal, Value) :-
    improve(max, Goal, Value).

improve(Direction, Goal, Value) :-
    findall(Reached, reach(Direction, Goal, Value, Reached), [First]),
    improve(Direction, Goal, Value, First).

improve(Direction, Goal, Value, Best) :-
    findall(Reached,
            ( better(Direction, Value, Best),
              reach(Direction, Goal, Value, Reached)
            ),
            Found),
    (   Found = [Better]
    ->  improve(Direction, Goal, Value, Better)
    ;   Value = Best,
        call(Goal)
    ).

reach(Direction, Goal, Value, Reached) :-
    once(Goal),
    (   Direction == min
    ->  fd_min(Value, Reached)
    ;   fd_max(Value, Reached)
    ),
    (   memberchk(Reached, [inf, sup])
    ->  throw(error(instantiation_error, _))
    ;   true
    ).
