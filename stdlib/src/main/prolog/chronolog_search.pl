% Settles Chronolog queries whose moments are known. Definite atoms are looked up in the tables that
% the compiler made. For the others, the instances of clauses that they rest on are gathered, from
% the goal backwards, and handed to resolution and the SAT solver.
%
% Where the bounds of a section do not end a search, window(Number, Low, High) does. The number keeps
% a search from taking over the tables that an earlier window cut short.

:- module(chronolog_search,
          [ '$chronolog_settle'/5, '$chronolog_ask'/1, '$chronolog_atoms'/2, '$chronolog_end'/4,
            '$chronolog_moment'/4, '$chronolog_within'/2
          ]).

%! '$chronolog_settle'(+Question, +Section, +Cases, -Answers, -Settled) is det.
%  Cases are pairs Template-Query. The answers are right; Settled says whether they are all.
'$chronolog_settle'(Question, Section, Cases0, Answers, Settled) :-
    copy_term(Cases0, Cases1, _),
    maplist(evaluated_case, Cases1, Cases),
    foldl(case_atoms, Cases, Atoms, []),
    ask('$chronolog_section'(Section, First, Last)),
    !,
    foldl(spanning, Atoms, First-Last, Span),
    (   memberchk(atom(_, _, about(uncertain, _, _, _)), Atoms)
    ->  Method = grounded(Question)
    ;   Method = tabled(Question)
    ),
    widening([8, 64, 512, 4096], Span, Method, Section, Cases, Answers, Settled).

evaluated_case(Template-Query0, Template-Query) :-
    evaluated(Query0, Query).

evaluated(and(A0, B0), and(A, B)) :-
    evaluated(A0, A),
    evaluated(B0, B).
evaluated(or(A0, B0), or(A, B)) :-
    evaluated(A0, A),
    evaluated(B0, B).
evaluated(atom(Atom, Expression, About), atom(Atom, Moment, About)) :-
    Moment is Expression,
    must_be(integer, Moment).

case_atoms(_-Query, Atoms, Rest) :-
    atoms(Query, Atoms, Rest).

spanning(atom(_, Moment, _), Low0-High0, Low-High) :-
    Low is min(Low0, Moment),
    High is max(High0, Moment).

widening([Margin|Margins], First-Last, Method, Section, Cases, Answers, Settled) :-
    Low is First - Margin,
    High is Last + Margin,
    flag('$chronolog_window', Previous, Previous + 1),
    Number is Previous + 1,
    Window = window(Number, Low, High),
    search(Method, Section, Window, Cases, Found, Decided),
    (   (   Decided == true,
            \+ cut_short(Window)
        ;   Found = [_],
            Cases = [Template-_],
            ground(Template)
        )
    ->  Answers = Found,
        Settled = true
    ;   Margins == []
    ->  Answers = Found,
        Settled = false
    ;   widening(Margins, First-Last, Method, Section, Cases, Answers, Settled)
    ).

search(tabled(Question), Section, Window, Cases, Answers, true) :-
    findall(Template, ( member(Template-Query, Cases), derived(Query, Section, Window) ), All),
    most_general(All, Instances),
    (   Question == sets
    ->  findall([Instance], member(Instance, Instances), Answers)
    ;   Answers = Instances
    ).
search(grounded(Question), Section, Window, Cases, Answers, Decided) :-
    '$grounding'(Grounding),
    Search = search(Section, Window, Grounding),
    findall(Template-Query, ( member(Template-Query, Cases), candidate(Query, Search) ), All),
    sort(All, Candidates),
    findall(Template-Goal, ( member(Template-Query, Candidates), goal(Query, Search, Goal) ), Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(template_goal(Grounding), Groups, Numbered),
    expand(Search),
    pairs_keys(Numbered, Goals),
    list_to_assoc(Numbered, Templates),
    decide(Question, Grounding, Goals, Templates, Answers, Decided).

template_goal(Grounding, Template-Goals, Goal-Template) :-
    any_of(Goals, Grounding, Goal).

decide(certain, Grounding, Goals, Templates, Answers, Decided) :-
    '$grounding_certain'(Grounding, Goals, True-Decided),
    templates(Templates, True, Answers).
decide(possible, Grounding, Goals, Templates, Answers, Decided) :-
    '$grounding_possible'(Grounding, Goals, True-Decided),
    templates(Templates, True, Answers).
decide(sets, Grounding, Goals, Templates, Answers, Decided) :-
    '$grounding_sets'(Grounding, Goals, Sets-Decided),
    maplist(templates(Templates), Sets, Unsorted),
    sort(Unsorted, Answers).

templates(Templates, Goals, Instances) :-
    findall(Template, ( member(Goal, Goals), get_assoc(Goal, Templates, Template) ), All),
    most_general(All, Instances).

% Sorts answers, and drops each that is an instance of another.
most_general(All, Answers) :-
    partition(ground, All, Ground, Open),
    foldl(keep_general, Open, [], General),
    exclude(covered(General), Ground, Rest),
    append(General, Rest, Unsorted),
    sort(Unsorted, Answers).

keep_general(Answer, Kept0, Kept) :-
    (   covered(Kept0, Answer)
    ->  Kept = Kept0
    ;   exclude(subsumes_term(Answer), Kept0, Others),
        Kept = [Answer|Others]
    ).

covered(General, Answer) :-
    member(Other, General),
    subsumes_term(Other, Answer),
    !.

derived(and(A, B), Section, Window) :-
    derived(A, Section, Window),
    derived(B, Section, Window).
derived(or(A, B), Section, Window) :-
    (   derived(A, Section, Window)
    ;   derived(B, Section, Window)
    ).
derived(atom(Atom, Moment, _), Section, Window) :-
    ask('$chronolog_holds'(Section, Atom, Moment, Window)).

% Binds the variables of a query in every way that could make it true. A disjunction may be certain
% only through both its sides, so both may bind.
candidate(Query, Search) :-
    (   ground(Query)
    ->  true
    ;   bind(Query, Search)
    ).

bind(and(A, B), Search) :-
    candidate(A, Search),
    candidate(B, Search).
bind(or(A, B), Search) :-
    (   candidate(A, Search)
    ;   \+ ground(B),
        (   true
        ;   \+ ground(A),
            candidate(A, Search)
        ),
        candidate(B, Search)
    ;   ground(B)
    ).
bind(atom(Atom, Moment, About), search(Section, Window, Grounding)) :-
    derived(atom(Atom, Moment, About), Section, Window),
    (   About = about(uncertain, _, _, _)
    ->  '$grounding_atom'(Grounding, Atom-Moment, _)
    ;   true
    ).

% Goal is the number of an atom that is true just when the query is. Fails if it never is.
goal(and(A, B), Search, Goal) :-
    goal(A, Search, GoalA),
    goal(B, Search, GoalB),
    Search = search(_, _, Grounding),
    all_of([GoalA, GoalB], Grounding, Goal).
goal(or(A, B), Search, Goal) :-
    findall(Side, ( goal(A, Search, Side) ; goal(B, Search, Side) ), Sides),
    Sides \== [],
    Search = search(_, _, Grounding),
    any_of(Sides, Grounding, Goal).
goal(atom(Atom, Moment, About), search(Section, Window, Grounding), Goal) :-
    copy_term(Atom, Instance),
    once(( derived(atom(Instance, Moment, About), Section, Window),
           subsumes_term(Instance, Atom)
         )),
    (   About = about(uncertain, _, _, _)
    ->  '$grounding_atom'(Grounding, Atom-Moment, Goal)
    ;   all_of([], Grounding, Goal)
    ).

all_of(Parts, Grounding, Goal) :-
    '$grounding_goal'(Grounding, Goal),
    '$grounding_clause'(Grounding, [Goal], Parts).

any_of(Parts, Grounding, Goal) :-
    '$grounding_goal'(Grounding, Goal),
    forall(member(Part, Parts), '$grounding_clause'(Grounding, [Goal], [Part])).

% Adds the clauses for every atom that is mentioned, and for those that they mention.
expand(Search) :-
    Search = search(_, _, Grounding),
    repeat,
    (   '$grounding_next'(Grounding, Number-(Atom-Moment))
    ->  (   all_clauses_added(Atom, Moment, Search)
        ->  true
        ;   '$grounding_frontier'(Grounding, Number)
        ),
        fail
    ;   !
    ).

all_clauses_added(Atom, Moment, search(Section, Window, Grounding)) :-
    inside(Window, Moment),
    forall(ask('$chronolog_rule'(Section, Atom, Moment, Window, Heads, Body)),
           add_clause(Grounding, Heads, Body)),
    \+ ( cut_short(Window),
         ask('$chronolog_predicate'(Section, Atom, about(_, windowed, _, _)))
       ).

add_clause(Grounding, Heads, Body) :-
    maplist('$grounding_atom'(Grounding), Heads, HeadNumbers),
    maplist('$grounding_atom'(Grounding), Body, BodyNumbers),
    '$grounding_clause'(Grounding, HeadNumbers, BodyNumbers).

%! '$chronolog_within'(+Window, +Moment) is semidet.
%  Guards a recursive step that no bound ends.
'$chronolog_within'(Window, Moment) :-
    (   inside(Window, Moment)
    ->  true
    ;   note_cut(Window),
        fail
    ).

%! '$chronolog_moment'(+Window, +First, +Last, -Moment) is nondet.
%  The moments of a clause whose head does not fix one. The window closes an open end.
'$chronolog_moment'(Window, First, Last, Moment) :-
    closed(First, 2, Window, Low),
    closed(Last, 3, Window, High),
    between(Low, High, Moment).

closed(End, Side, Window, Moment) :-
    (   End == open
    ->  note_cut(Window),
        arg(Side, Window, Moment)
    ;   Moment = End
    ).

inside(window(_, Low, High), Moment) :-
    Moment >= Low,
    Moment =< High.

note_cut(window(Number, _, _)) :-
    flag('$chronolog_cut', _, Number).

cut_short(window(Number, _, _)) :-
    flag('$chronolog_cut', Latest, Latest),
    Latest =:= Number.

%! '$chronolog_end'(+Pick, +EndA, +EndB, -End) is det.
%  End is the min or the max of those ends that are not open.
'$chronolog_end'(Pick, A, B, End) :-
    (   A == open
    ->  End = B
    ;   B == open
    ->  End = A
    ;   Pick == min
    ->  End is min(A, B)
    ;   End is max(A, B)
    ).

%! '$chronolog_atoms'(+Query, -Atoms) is det.
'$chronolog_atoms'(Query, Atoms) :-
    atoms(Query, Atoms, []).

atoms(and(A, B), Atoms, Rest) :-
    atoms(A, Atoms, Middle),
    atoms(B, Middle, Rest).
atoms(or(A, B), Atoms, Rest) :-
    atoms(A, Atoms, Middle),
    atoms(B, Middle, Rest).
atoms(atom(Atom, Moment, About), [atom(Atom, Moment, About)|Rest], Rest).

%! '$chronolog_ask'(+Description) is nondet.
%  Looks up what the compiler recorded, which is nothing in a program without sections.
'$chronolog_ask'(Description) :-
    catch(ask(Description), error(existence_error(procedure, _), _), fail).

ask(Goal) :-
    call(user:Goal).
