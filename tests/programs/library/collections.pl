% Lists, ordered sets, heaps, graphs and options.

add(X, Before, After) :- After is Before + X.

graph(G) :- vertices_edges_to_ugraph([e], [a-b, b-c, a-d, d-c], G).

%? findall(_S-_R, subseq([a, b], _S, _R), L).
%= L = [[]-[a,b],[b]-[a],[a]-[b],[a,b]-[]]
%? findall(_L, subseq(_L, [a], [b]), Ls).
%= Ls = [[b,a],[a,b]]
%? findall(_S, sublist(_S, [a, b]), L), findall(_S, suffix(_S, [a]), M), nth(2, [a, b], X).
%= L = [[a,b],[b],[],[a]], M = [[a],[]], X = b
%? clumped([a, a, b, a], R), proper_length(R, N), selectchk(b, [a, b, b], x, L).
%= R = [a-2,b-1,a-1], N = 3, L = [a,x,b]
%? max_member(=<, Max, [1, 3.0, 2]), min_member(@=<, Min, [b, a, c]).
%= Max = 3.0, Min = a
%? scanl(add, [1, 2, 3], 0, L).
%= L = [0,1,3,6]
%? partial_list([a|_]), \+ partial_list([a]), list([]), \+ list_or_partial_list([a|b]).
%= true
%? ord_union([a, c], [b, c, d], U, New), ord_intersection([a, c], [b, c], I, D).
%= U = [a,b,c,d], New = [b,d], I = [c], D = [b]
%? ord_subtract([a, b, c], [b, d], S), ord_symdiff([a, b], [b, c], D), ord_union([[b], [a]], U).
%= S = [a,c], D = [a,c], U = [a,b]
%? ord_add_element([a, c], b, A), ord_del_element([a, c], c, D), ord_selectchk(b, S, [a, c]).
%= A = [a,b,c], D = [a], S = [a,b,c]
%? ord_subset([a, c], [a, b, c]), \+ ord_subset([d], [a]), ord_disjoint([a], [b]), \+ ord_memberchk(_, [a]).
%= true
%? ord_intersection([[a, b], [b, c]], I), \+ is_ordset([a, a]), ord_intersect([a, b], [b]).
%= I = [b]
%? list_to_heap([3-c, 1-a, 2-b], _H), get_from_heap(_H, P, K, _R), heap_to_list(_R, L), heap_size(_R, N).
%= P = 1, K = a, L = [2-b,3-c], N = 2
%? list_to_heap([3-c, 1-a, 2-b], _H), delete_from_heap(_H, P, b, _R), heap_to_list(_R, L).
%= P = 2, L = [1-a,3-c]
%? graph(G), top_sort(G, Order), reachable(b, G, R), transitive_closure(G, C).
%= G = [a-[b,d],b-[c],c-[],d-[c],e-[]], Order = [a,e,b,d,c], R = [b,c], C = [a-[b,c,d],b-[c],c-[],d-[c],e-[]]
%? graph(_G), transpose_ugraph(_G, T), del_vertices(_G, [b], D), del_edges(_G, [a-b], E).
%= T = [a-[],b-[a],c-[b,d],d-[a],e-[]], D = [a-[d],c-[],d-[c],e-[]], E = [a-[d],b-[c],c-[],d-[c],e-[]]
%? graph(_G), add_edges(_G, [c-a], _C), top_sort(_C, _).
%= false
%? option(a(X), [b(1), a = 2]), option(c(Y), [], 7), select_option(a(Z), [a(1), b(2)], R).
%= X = 2, Y = 7, Z = 1, R = [b(2)]
%? option(a(2), [a(1), a(2)], 2).
%= false
%? merge_options([b(1)], [b(2), a = 3], M).
%= M = [a(3),b(1)]
