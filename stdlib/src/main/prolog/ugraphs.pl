% Directed graphs, as ordered lists of Vertex-Neighbours pairs.

:- module(ugraphs,
          [ vertices_edges_to_ugraph/3, vertices/2, edges/2, add_vertices/3, del_vertices/3,
            add_edges/3, del_edges/3, neighbours/3, neighbors/3, transpose_ugraph/2,
            ugraph_union/3, reachable/3, transitive_closure/2, top_sort/2
          ]).

%! vertices_edges_to_ugraph(+Vertices, +Edges, -Graph) is det.
%  The ends of the edges are vertices too.
vertices_edges_to_ugraph(Vertices, Edges, Graph) :-
    sort(Edges, Sorted),
    pairs_keys_values(Sorted, Sources, Targets),
    ord_union([Vertices, Sources, Targets], All),
    group_pairs_by_key(Sorted, Groups),
    attach(All, Groups, Graph).

attach([], _, []).
attach([Vertex|Vertices], Groups, [Vertex-Neighbours|Graph]) :-
    (   Groups = [Source-Targets|Later],
        Source == Vertex
    ->  Neighbours = Targets,
        attach(Vertices, Later, Graph)
    ;   Neighbours = [],
        attach(Vertices, Groups, Graph)
    ).

%! vertices(+Graph, -Vertices) is det.
vertices(Graph, Vertices) :-
    pairs_keys(Graph, Vertices).

%! edges(+Graph, -Edges) is det.
edges(Graph, Edges) :-
    foldl(edges_from, Graph, Edges, []).

edges_from(Source-Targets, Edges, Tail) :-
    foldl(edge(Source), Targets, Edges, Tail).

edge(Source, Target, [Source-Target|Edges], Edges).

%! add_vertices(+Graph, +Vertices, -Larger) is det.
add_vertices(Graph, Vertices, Larger) :-
    extend(Graph, Vertices, [], Larger).

%! add_edges(+Graph, +Edges, -Larger) is det.
add_edges(Graph, Edges, Larger) :-
    extend(Graph, [], Edges, Larger).

%! ugraph_union(+Graph, +Other, -Union) is det.
ugraph_union(Graph, Other, Union) :-
    vertices(Other, Vertices),
    edges(Other, Edges),
    extend(Graph, Vertices, Edges, Union).

extend(Graph, NewVertices, NewEdges, Larger) :-
    vertices(Graph, OldVertices),
    edges(Graph, OldEdges),
    append(NewVertices, OldVertices, Vertices),
    append(NewEdges, OldEdges, Edges),
    vertices_edges_to_ugraph(Vertices, Edges, Larger).

%! del_vertices(+Graph, +Vertices, -Smaller) is det.
del_vertices(Graph, Vertices, Smaller) :-
    sort(Vertices, Gone),
    convlist(without(Gone), Graph, Smaller).

without(Gone, Vertex-Neighbours, Vertex-Left) :-
    \+ ord_memberchk(Vertex, Gone),
    ord_subtract(Neighbours, Gone, Left).

%! del_edges(+Graph, +Edges, -Smaller) is det.
del_edges(Graph, Edges, Smaller) :-
    vertices(Graph, Vertices),
    edges(Graph, All),
    sort(Edges, Gone),
    ord_subtract(All, Gone, Left),
    vertices_edges_to_ugraph(Vertices, Left, Smaller).

%! neighbours(+Vertex, +Graph, -Neighbours) is semidet.
%! neighbors(+Vertex, +Graph, -Neighbours) is semidet.
neighbours(Vertex, [Source-Targets|Graph], Neighbours) :-
    (   Source == Vertex
    ->  Neighbours = Targets
    ;   neighbours(Vertex, Graph, Neighbours)
    ).

neighbors(Vertex, Graph, Neighbours) :-
    neighbours(Vertex, Graph, Neighbours).

%! transpose_ugraph(+Graph, -Reversed) is det.
transpose_ugraph(Graph, Reversed) :-
    vertices(Graph, Vertices),
    edges(Graph, Edges),
    transpose_pairs(Edges, Turned),
    vertices_edges_to_ugraph(Vertices, Turned, Reversed).

%! reachable(+Vertex, +Graph, -Vertices) is semidet.
reachable(Vertex, Graph, Vertices) :-
    ord_list_to_assoc(Graph, Map),
    reached(Map, Vertex-[Vertex], _-Vertices).

%! transitive_closure(+Graph, -Closure) is det.
transitive_closure(Graph, Closure) :-
    ord_list_to_assoc(Graph, Map),
    maplist(reached(Map), Graph, Closure).

reached(Map, Vertex-Starts, Vertex-Reached) :-
    empty_assoc(None),
    foldl(visit(Map), Starts, None, Seen),
    assoc_to_keys(Seen, Reached).

visit(Map, Vertex, Before, After) :-
    (   get_assoc(Vertex, Before, _)
    ->  After = Before
    ;   get_assoc(Vertex, Map, Neighbours),
        put_assoc(Vertex, Before, seen, Seen),
        foldl(visit(Map), Neighbours, Seen, After)
    ).

%! top_sort(+Graph, -Vertices) is semidet.
%  Every edge leads forwards in Vertices. Fails if there is a cycle.
top_sort(Graph, Vertices) :-
    transpose_ugraph(Graph, Reversed),
    maplist(degree, Reversed, Degrees),
    convlist(source, Degrees, Sources),
    ord_list_to_assoc(Graph, Map),
    ord_list_to_assoc(Degrees, Waiting),
    layers(Sources, Map, Waiting, Sorted),
    same_length(Graph, Sorted),
    Vertices = Sorted.

degree(Vertex-Neighbours, Vertex-Degree) :-
    length(Neighbours, Degree).

source(Vertex-0, Vertex).

layers([], _, _, []).
layers([First|Rest], Map, Before, Sorted) :-
    append([First|Rest], Later, Sorted),
    foldl(release(Map), [First|Rest], Before-Next, After-[]),
    layers(Next, Map, After, Later).

release(Map, Vertex, Before, After) :-
    get_assoc(Vertex, Map, Neighbours),
    foldl(count_down, Neighbours, Before, After).

count_down(Vertex, Before-Freed, After-Tail) :-
    get_assoc(Vertex, Before, Degree, After, Left),
    Left is Degree - 1,
    (   Left =:= 0
    ->  Freed = [Vertex|Tail]
    ;   Freed = Tail
    ).
