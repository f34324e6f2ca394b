% The interface of SWI-Prolog's red-black trees, on the AVL trees of assoc.

:- module(rbtrees,
          [ rb_new/1, rb_empty/1, is_rbtree/1, rb_lookup/3, rb_in/3, rb_insert/4, rb_insert_new/4,
            rb_update/4, rb_update/5, rb_apply/4, rb_delete/3, rb_delete/4, rb_min/3, rb_max/3,
            rb_del_min/4, rb_del_max/4, rb_keys/2, rb_visit/2, rb_size/2, rb_map/3, rb_fold/4,
            list_to_rbtree/2, ord_list_to_rbtree/2
          ]).

:- meta_predicate(rb_apply(?, ?, 2, ?)).
:- meta_predicate(rb_map(?, 2, ?)).
:- meta_predicate(rb_fold(3, ?, ?, ?)).

%! rb_new(-Tree) is det.
rb_new(Tree) :-
    empty_assoc(Tree).

%! rb_empty(?Tree) is semidet.
rb_empty(Tree) :-
    empty_assoc(Tree).

%! is_rbtree(@Term) is semidet.
is_rbtree(Term) :-
    is_assoc(Term).

%! rb_lookup(+Key, -Value, +Tree) is semidet.
rb_lookup(Key, Value, Tree) :-
    get_assoc(Key, Tree, Value).

%! rb_in(?Key, ?Value, +Tree) is nondet.
rb_in(Key, Value, Tree) :-
    gen_assoc(Key, Tree, Value).

%! rb_insert(+Tree, +Key, ?Value, -Changed) is det.
rb_insert(Tree, Key, Value, Changed) :-
    put_assoc(Key, Tree, Value, Changed).

%! rb_insert_new(+Tree, +Key, ?Value, -Changed) is semidet.
rb_insert_new(Tree, Key, Value, Changed) :-
    \+ get_assoc(Key, Tree, _),
    put_assoc(Key, Tree, Value, Changed).

%! rb_update(+Tree, +Key, ?New, -Changed) is semidet.
%! rb_update(+Tree, +Key, ?Old, ?New, -Changed) is semidet.
rb_update(Tree, Key, New, Changed) :-
    get_assoc(Key, Tree, _, Changed, New).

rb_update(Tree, Key, Old, New, Changed) :-
    get_assoc(Key, Tree, Old, Changed, New).

%! rb_apply(+Tree, +Key, :Goal, -Changed) is semidet.
rb_apply(Tree, Key, Goal, Changed) :-
    get_assoc(Key, Tree, Old, Changed, New),
    call(Goal, Old, New).

%! rb_delete(+Tree, +Key, -Changed) is semidet.
%! rb_delete(+Tree, +Key, -Value, -Changed) is semidet.
rb_delete(Tree, Key, Changed) :-
    del_assoc(Key, Tree, _, Changed).

rb_delete(Tree, Key, Value, Changed) :-
    del_assoc(Key, Tree, Value, Changed).

%! rb_min(+Tree, -Key, -Value) is semidet.
rb_min(Tree, Key, Value) :-
    min_assoc(Tree, Key, Value).

%! rb_max(+Tree, -Key, -Value) is semidet.
rb_max(Tree, Key, Value) :-
    max_assoc(Tree, Key, Value).

%! rb_del_min(+Tree, -Key, -Value, -Changed) is semidet.
rb_del_min(Tree, Key, Value, Changed) :-
    del_min_assoc(Tree, Key, Value, Changed).

%! rb_del_max(+Tree, -Key, -Value, -Changed) is semidet.
rb_del_max(Tree, Key, Value, Changed) :-
    del_max_assoc(Tree, Key, Value, Changed).

%! rb_keys(+Tree, -Keys) is det.
rb_keys(Tree, Keys) :-
    assoc_to_keys(Tree, Keys).

%! rb_visit(+Tree, -Pairs) is det.
rb_visit(Tree, Pairs) :-
    assoc_to_list(Tree, Pairs).

%! rb_size(+Tree, -Size) is det.
rb_size(Tree, Size) :-
    assoc_to_list(Tree, Pairs),
    length(Pairs, Size).

%! rb_map(+Tree, :Goal, -Mapped) is nondet.
rb_map(Tree, Goal, Mapped) :-
    map_assoc(Goal, Tree, Mapped).

%! rb_fold(:Goal, +Tree, +Start, -End) is nondet.
rb_fold(Goal, Tree, Start, End) :-
    assoc_to_list(Tree, Pairs),
    foldl(Goal, Pairs, Start, End).

%! list_to_rbtree(+Pairs, -Tree) is det.
list_to_rbtree(Pairs, Tree) :-
    sort(1, @<, Pairs, Sorted),
    ord_list_to_assoc(Sorted, Tree).

%! ord_list_to_rbtree(+Pairs, -Tree) is det.
ord_list_to_rbtree(Pairs, Tree) :-
    ord_list_to_assoc(Pairs, Tree).
