% Priority queues as pairing heaps: heap(Tree, Size), where a tree is nil or
% t(Item, Priority, Subtrees). The least priority in standard order comes first.

:- module(heaps,
          [ empty_heap/1, singleton_heap/3, add_to_heap/4, get_from_heap/4, min_of_heap/3,
            delete_from_heap/4, merge_heaps/3, heap_size/2, list_to_heap/2, heap_to_list/2
          ]).

%! empty_heap(?Heap) is semidet.
empty_heap(heap(nil, 0)).

%! singleton_heap(?Heap, ?Priority, ?Item) is semidet.
singleton_heap(heap(t(Item, Priority, []), 1), Priority, Item).

%! heap_size(+Heap, -Size) is det.
heap_size(heap(_, Size), Size).

%! min_of_heap(+Heap, ?Priority, ?Item) is semidet.
min_of_heap(heap(t(Item, Priority, _), _), Priority, Item).

%! add_to_heap(+Heap, +Priority, ?Item, -Larger) is det.
add_to_heap(Heap, Priority, Item, Larger) :-
    singleton_heap(Single, Priority, Item),
    merge_heaps(Heap, Single, Larger).

%! merge_heaps(+Heap, +Other, -Merged) is det.
merge_heaps(heap(A, OfA), heap(B, OfB), heap(Tree, Size)) :-
    meld(A, B, Tree),
    Size is OfA + OfB.

meld(A, B, Tree) :-
    (   A = t(ItemA, OfA, BelowA),
        B = t(ItemB, OfB, BelowB)
    ->  (   OfA @< OfB
        ->  Tree = t(ItemA, OfA, [B|BelowA])
        ;   Tree = t(ItemB, OfB, [A|BelowB])
        )
    ;   A == nil
    ->  Tree = B
    ;   Tree = A
    ).

%! get_from_heap(+Heap, ?Priority, ?Item, -Smaller) is semidet.
get_from_heap(heap(t(Item, Priority, Below), Size), Priority, Item, heap(Tree, Fewer)) :-
    meld_pairs(Below, Tree),
    Fewer is Size - 1.

meld_pairs(Trees, Tree) :-
    (   Trees = [A, B|Rest]
    ->  meld(A, B, Pair),
        meld_pairs(Rest, Others),
        meld(Pair, Others, Tree)
    ;   Trees = [Only]
    ->  Tree = Only
    ;   Tree = nil
    ).

%! delete_from_heap(+Heap, -Priority, +Item, -Smaller) is semidet.
delete_from_heap(Heap, Priority, Item, Smaller) :-
    get_from_heap(Heap, Least, First, Rest),
    (   Least-First = Priority-Item
    ->  Smaller = Rest
    ;   delete_from_heap(Rest, Priority, Item, Others),
        add_to_heap(Others, Least, First, Smaller)
    ).

%! list_to_heap(+Pairs, -Heap) is det.
list_to_heap(Pairs, Heap) :-
    must_be(list(pair), Pairs),
    empty_heap(Empty),
    foldl(add_pair, Pairs, Empty, Heap).

add_pair(Priority-Item, Heap, Larger) :-
    add_to_heap(Heap, Priority, Item, Larger).

%! heap_to_list(+Heap, -Pairs) is det.
heap_to_list(Heap, Pairs) :-
    (   get_from_heap(Heap, Priority, Item, Smaller)
    ->  Pairs = [Priority-Item|More],
        heap_to_list(Smaller, More)
    ;   Pairs = []
    ).
