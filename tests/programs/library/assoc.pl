% AVL trees, and their agreement with a list of pairs under random updates.

agrees(0, _, _) :- !.
agrees(Steps, Assoc, Pairs) :-
    random_between(1, 60, Key),
    delete(Pairs, Key-_, Others),
    (   maybe
    ->  put_assoc(Key, Assoc, Steps, Next),
        keysort([Key-Steps|Others], Expected)
    ;   del_assoc(Key, Assoc, Value, Next)
    ->  memberchk(Key-Value, Pairs),
        Expected = Others
    ;   Next = Assoc,
        Expected = Others
    ),
    is_assoc(Next),
    assoc_to_list(Next, Expected),
    Fewer is Steps - 1,
    agrees(Fewer, Next, Expected).

%? set_random(seed(1)), agrees(1500, t, []).
%= true
%? forall(between(0, 20, _N), (findall(_K-x, between(1, _N, _K), _L), list_to_assoc(_L, _A), is_assoc(_A))).
%= true
%? list_to_assoc([b-2, a-1, c-3], _A), get_assoc(b, _A, V), assoc_to_keys(_A, K), max_assoc(_A, M, _).
%= V = 2, K = [a,b,c], M = c
%? list_to_assoc([b-2, a-1], _A), gen_assoc(K, _A, V).
%= K = a, V = 1
%= K = b, V = 2
%? list_to_assoc([b-2, a-1], _A), map_assoc(succ, _A, _B), del_min_assoc(_B, K, V, _C), assoc_to_values(_C, L).
%= K = a, V = 2, L = [3]
%? list_to_assoc([a-1, a-2], _).
%! domain_error(unique_key_pairs,[a-1,a-2])
%? get_assoc(a, _, _).
%! instantiation_error
%? put_assoc(a, [], 1, _).
%! type_error(assoc,[])
%? rb_new(_E), rb_insert(_E, b, 1, _A), rb_insert_new(_A, a, 2, _B), rb_apply(_B, a, succ, _C), rb_visit(_C, L), rb_delete(_C, a, _D), rb_size(_D, N).
%= L = [a-3,b-1], N = 1
