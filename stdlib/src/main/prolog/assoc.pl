% Maps as AVL trees. A tree is t, or t(Key, Value, Tilt, Left, Right), where Tilt compares the
% height of Right with that of Left: <, - or >, as SWI-Prolog spells it.

:- module(assoc,
          [ empty_assoc/1, is_assoc/1, get_assoc/3, get_assoc/5, gen_assoc/3, put_assoc/4,
            del_assoc/4, del_min_assoc/4, del_max_assoc/4, min_assoc/3, max_assoc/3,
            list_to_assoc/2, ord_list_to_assoc/2, assoc_to_list/2, assoc_to_keys/2,
            assoc_to_values/2, map_assoc/2, map_assoc/3
          ]).

:- meta_predicate(map_assoc(1, ?)).
:- meta_predicate(map_assoc(2, ?, ?)).

%! empty_assoc(?Assoc) is semidet.
empty_assoc(t).

%! is_assoc(@Term) is semidet.
is_assoc(Term) :-
    height(Term, _),
    assoc_to_keys(Term, Keys),
    is_ordset(Keys).

height(Tree, Height) :-
    nonvar(Tree),
    (   Tree = t(_, _, Tilt, Left, Right)
    ->  height(Left, OfLeft),
        height(Right, OfRight),
        Excess is OfRight - OfLeft,
        tilt(Excess, Actual),
        Tilt == Actual,
        Height is max(OfLeft, OfRight) + 1
    ;   Tree == t,
        Height = 0
    ).

tilt(-1, <).
tilt(0, -).
tilt(1, >).

must_be_assoc(Term) :-
    (   var(Term)
    ->  instantiation_error(Term)
    ;   Term = t(_, _, _, _, _)
    ->  true
    ;   Term == t
    ->  true
    ;   type_error(assoc, Term)
    ).

%! get_assoc(+Key, +Assoc, -Value) is semidet.
get_assoc(Key, Assoc, Value) :-
    must_be_assoc(Assoc),
    find(Assoc, Key, Value).

find(t(Here, Held, _, Left, Right), Key, Value) :-
    (   Key == Here
    ->  Value = Held
    ;   Key @< Here
    ->  find(Left, Key, Value)
    ;   find(Right, Key, Value)
    ).

%! get_assoc(+Key, +Assoc, ?Old, -Changed, ?New) is semidet.
get_assoc(Key, Assoc, Old, Changed, New) :-
    get_assoc(Key, Assoc, Old),
    put_assoc(Key, Assoc, New, Changed).

%! gen_assoc(?Key, +Assoc, ?Value) is nondet.
gen_assoc(Key, Assoc, Value) :-
    (   ground(Key)
    ->  get_assoc(Key, Assoc, Value)
    ;   must_be_assoc(Assoc),
        entry(Assoc, Key, Value)
    ).

entry(t(_, _, _, Left, _), Key, Value) :-
    entry(Left, Key, Value).
entry(t(Key, Value, _, _, _), Key, Value).
entry(t(_, _, _, _, Right), Key, Value) :-
    entry(Right, Key, Value).

%! put_assoc(+Key, +Assoc, +Value, -Changed) is det.
put_assoc(Key, Assoc, Value, Changed) :-
    must_be_assoc(Assoc),
    insert(Assoc, Key, Value, Tree, _),
    Changed = Tree.

insert(t, Key, Value, t(Key, Value, -, t, t), true).
insert(t(K, V, Tilt, Left, Right), Key, Value, Tree, Grew) :-
    compare(Order, Key, K),
    (   Order == (<)
    ->  insert(Left, Key, Value, New, Taller),
        grown(Taller, <, t(K, V, Tilt, New, Right), Tree, Grew)
    ;   Order == (>)
    ->  insert(Right, Key, Value, New, Taller),
        grown(Taller, >, t(K, V, Tilt, Left, New), Tree, Grew)
    ;   Tree = t(K, Value, Tilt, Left, Right),
        Grew = false
    ).

% After an insertion a tree is taller just if it has come to tilt.
grown(false, _, Tree, Tree, false).
grown(true, Side, Node, Tree, Grew) :-
    lean(Node, Side, Tree),
    (   Tree = t(_, _, -, _, _)
    ->  Grew = false
    ;   Grew = true
    ).

% After a deletion a tree is shorter just if it has come level.
shrunk(false, _, Tree, Tree, false).
shrunk(true, OtherSide, Node, Tree, Shrank) :-
    lean(Node, OtherSide, Tree),
    (   Tree = t(_, _, -, _, _)
    ->  Shrank = true
    ;   Shrank = false
    ).

% One side of a node has gained a level on the other.
lean(t(K, V, Tilt, Left, Right), Side, Tree) :-
    (   Tilt == (-)
    ->  Tree = t(K, V, Side, Left, Right)
    ;   Tilt \== Side
    ->  Tree = t(K, V, -, Left, Right)
    ;   Side == (<)
    ->  raise_left(Left, K, V, Right, Tree)
    ;   raise_right(Right, K, V, Left, Tree)
    ).

raise_left(t(K1, V1, Tilt, A, B), K, V, C, Tree) :-
    (   Tilt == (<)
    ->  Tree = t(K1, V1, -, A, t(K, V, -, B, C))
    ;   Tilt == (-)
    ->  Tree = t(K1, V1, >, A, t(K, V, <, B, C))
    ;   raise_middle(B, K1, V1, A, K, V, C, Tree)
    ).

raise_right(t(K1, V1, Tilt, B, C), K, V, A, Tree) :-
    (   Tilt == (>)
    ->  Tree = t(K1, V1, -, t(K, V, -, A, B), C)
    ;   Tilt == (-)
    ->  Tree = t(K1, V1, <, t(K, V, >, A, B), C)
    ;   raise_middle(B, K, V, A, K1, V1, C, Tree)
    ).

raise_middle(t(K, V, Tilt, B, C), K1, V1, A, K2, V2, D, Tree) :-
    parted(Tilt, Tilt1, Tilt2),
    Tree = t(K, V, -, t(K1, V1, Tilt1, A, B), t(K2, V2, Tilt2, C, D)).

parted(<, -, >).
parted(-, -, -).
parted(>, <, -).

%! del_assoc(+Key, +Assoc, ?Value, -Changed) is semidet.
del_assoc(Key, Assoc, Value, Changed) :-
    must_be_assoc(Assoc),
    remove(Assoc, Key, Value, Tree, _),
    Changed = Tree.

remove(t(K, V, Tilt, Left, Right), Key, Value, Tree, Shrank) :-
    compare(Order, Key, K),
    (   Order == (<)
    ->  remove(Left, Key, Value, New, Shorter),
        shrunk(Shorter, >, t(K, V, Tilt, New, Right), Tree, Shrank)
    ;   Order == (>)
    ->  remove(Right, Key, Value, New, Shorter),
        shrunk(Shorter, <, t(K, V, Tilt, Left, New), Tree, Shrank)
    ;   Value = V,
        (   min_assoc(Right, Next, Held)
        ->  remove(Right, Next, _, New, Shorter),
            shrunk(Shorter, <, t(Next, Held, Tilt, Left, New), Tree, Shrank)
        ;   Tree = Left,
            Shrank = true
        )
    ).

%! del_min_assoc(+Assoc, ?Key, ?Value, -Changed) is semidet.
del_min_assoc(Assoc, Key, Value, Changed) :-
    min_assoc(Assoc, Key, Value),
    del_assoc(Key, Assoc, _, Changed).

%! del_max_assoc(+Assoc, ?Key, ?Value, -Changed) is semidet.
del_max_assoc(Assoc, Key, Value, Changed) :-
    max_assoc(Assoc, Key, Value),
    del_assoc(Key, Assoc, _, Changed).

%! min_assoc(+Assoc, -Key, -Value) is semidet.
min_assoc(t(K, V, _, Left, _), Key, Value) :-
    (   Left = t
    ->  Key-Value = K-V
    ;   min_assoc(Left, Key, Value)
    ).

%! max_assoc(+Assoc, -Key, -Value) is semidet.
max_assoc(t(K, V, _, _, Right), Key, Value) :-
    (   Right = t
    ->  Key-Value = K-V
    ;   max_assoc(Right, Key, Value)
    ).

%! list_to_assoc(+Pairs, -Assoc) is det.
list_to_assoc(Pairs, Assoc) :-
    keysort(Pairs, Sorted),
    from_sorted(Sorted, unique_key_pairs, Pairs, Assoc).

%! ord_list_to_assoc(+Pairs, -Assoc) is det.
ord_list_to_assoc(Pairs, Assoc) :-
    must_be(list(pair), Pairs),
    from_sorted(Pairs, key_ordered_pairs, Pairs, Assoc).

from_sorted(Sorted, Domain, Given, Assoc) :-
    pairs_keys(Sorted, Keys),
    (   is_ordset(Keys)
    ->  length(Sorted, Count),
        build(Count, Sorted, _, Tree, _),
        Assoc = Tree
    ;   domain_error(Domain, Given)
    ).

build(Count, Pairs, Rest, Tree, Height) :-
    (   Count =:= 0
    ->  Rest = Pairs,
        Tree = t,
        Height = 0
    ;   Before is Count // 2,
        After is Count - Before - 1,
        build(Before, Pairs, [Key-Value|Later], Left, OfLeft),
        build(After, Later, Rest, Right, OfRight),
        Excess is OfRight - OfLeft,
        tilt(Excess, Tilt),
        Tree = t(Key, Value, Tilt, Left, Right),
        Height is OfLeft + 1
    ).

%! assoc_to_list(+Assoc, -Pairs) is det.
assoc_to_list(Assoc, Pairs) :-
    must_be_assoc(Assoc),
    entries(Assoc, Pairs, []).

entries(t, Pairs, Pairs).
entries(t(Key, Value, _, Left, Right), Pairs, Tail) :-
    entries(Left, Pairs, [Key-Value|Later]),
    entries(Right, Later, Tail).

%! assoc_to_keys(+Assoc, -Keys) is det.
assoc_to_keys(Assoc, Keys) :-
    assoc_to_list(Assoc, Pairs),
    pairs_keys(Pairs, Keys).

%! assoc_to_values(+Assoc, -Values) is det.
assoc_to_values(Assoc, Values) :-
    assoc_to_list(Assoc, Pairs),
    pairs_values(Pairs, Values).

%! map_assoc(:Test, +Assoc) is nondet.
map_assoc(Test, Assoc) :-
    assoc_to_values(Assoc, Values),
    maplist(Test, Values).

%! map_assoc(:Goal, +Assoc, -Mapped) is nondet.
map_assoc(Goal, Assoc, Mapped) :-
    must_be_assoc(Assoc),
    map(Assoc, Goal, Mapped).

map(t, _, t).
map(t(Key, Old, Tilt, Left0, Right0), Goal, t(Key, New, Tilt, Left, Right)) :-
    map(Left0, Goal, Left),
    call(Goal, Old, New),
    map(Right0, Goal, Right).
