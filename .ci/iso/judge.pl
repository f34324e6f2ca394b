% Reads the patterns of iso.tst, and judges them in order, on one machine.

:- op(1200, fy, fixme).
:- op(1110, xf, should_fail).
:- op(1110, xfx, [should_give, should_throw]).

%! judge(+Way, +Iso, +Least) is semidet.
%  Prints each pattern that does not pass. Way is called or compiled, and Iso the value of the flag.
judge(Way, Iso, Least) :-
    patterns(Patterns),
    set_prolog_flag(iso, Iso),
    include(passes(Way), Patterns, Passed),
    include(has_clause, Patterns, Compiled),
    maplist(length, [Patterns, Passed, Compiled], [Total, Count, Clauses]),
    format("~N~w, iso=~w: ~d of ~d pass (at least ~d must); ~d can be clause bodies~n",
           [Way, Iso, Count, Total, Least, Clauses]),
    Count >= Least.

%! write_clauses(+Iso, +File) is det.
%  Writes a clause of compiled/2 for each goal that is a clause body.
write_clauses(Iso, File) :-
    patterns(Patterns),
    open(File, write, Out),
    format(Out, ":- set_prolog_flag(iso, ~w).~n", [Iso]),
    forall(( member(Line-Pattern, Patterns),
             has_clause(Line-Pattern),
             arg(1, Pattern, Goal),
             term_variables(Goal, Variables)
           ),
           format(Out, "~k .~n", [(compiled(Line, Variables) :- Goal)])),
    close(Out).

% Line-Pattern for all but those marked fixme. They are read first, since some change the syntax.
patterns(Patterns) :-
    set_prolog_flag(iso, false),
    open('iso.tst', read, In),
    read_patterns(In, Patterns),
    close(In).

read_patterns(In, Patterns) :-
    catch(read(In, Term), error(syntax_error(Fault), _), Term = unreadable(Fault)),
    line_count(In, Line),
    (   Term == end_of_file
    ->  Patterns = []
    ;   Term = (fixme _)
    ->  read_patterns(In, Patterns)
    ;   Patterns = [Line-Term|Rest],
        read_patterns(In, Rest)
    ).

has_clause(_-Pattern) :-
    Pattern \= unreadable(_),
    arg(1, Pattern, Goal),
    is_body(Goal).

% The compiler refuses a number in the place of a goal.
is_body(Goal) :-
    (   nonvar(Goal),
        member(Goal-Parts, [(A, B)-[A, B], (A ; B)-[A, B], (A -> B)-[A, B]])
    ->  maplist(is_body, Parts)
    ;   \+ number(Goal)
    ).

passes(Way, Line-Pattern) :-
    \+ \+ ( runnable(Way, Line-Pattern, Goal),
            verdict(Pattern, Goal, Verdict),
            (   Verdict == pass
            ->  true
            ;   format("~N  line ~d: ~q~n", [Line, Verdict]),
                fail
            )
          ).

runnable(Way, Line-Pattern, Goal) :-
    arg(1, Pattern, Written),
    (   Way == compiled,
        has_clause(Line-Pattern)
    ->  term_variables(Written, Variables),
        Goal = compiled(Line, Variables)
    ;   Goal = Written
    ).

verdict(unreadable(Fault), _, unreadable(Fault)).
verdict(Written should_fail, Goal, Verdict) :-
    outcome(Goal, Outcome),
    require(Outcome == failed, Written-Outcome, Verdict).
verdict(Written should_throw Expected, Goal, Verdict) :-
    outcome(Goal, Outcome),
    require(subsumes_term(threw(Expected), Outcome), Written-Outcome, Verdict).
verdict(Written should_give Check, Goal, Verdict) :-
    (   Check = multiple_solutions(K, Final, Each)
    ->  outcome(all_solutions(Goal, K, Final, Each), Outcome),
        require(Outcome == succeeded, Written-Outcome, Verdict)
    ;   outcome(Goal, Outcome),
        require((Outcome == succeeded, Check), Written-Outcome, Verdict)
    ).

outcome(Goal, Outcome) :-
    catch(( call(Goal) -> Outcome = succeeded ; Outcome = failed ), Ball, Outcome = threw(Ball)).

require(Check, Complaint, Verdict) :-
    (   outcome(Check, Outcome),
        Outcome == succeeded
    ->  Verdict = pass
    ;   Verdict = Complaint
    ).

all_solutions(Goal, K, Final, Each) :-
    nb_setval(solutions, 0),
    forall(Goal,
           ( nb_getval(solutions, Before),
             K is Before + 1,
             nb_setval(solutions, K),
             call(Each)
           )),
    nb_getval(solutions, K),
    call(Final).
