% Reading whole files and lines, and the Edinburgh predicates for characters.

sample(Goal) :-
    setup_call_cleanup(open('programs/library/sample.txt', read, In), call(Goal, In), close(In)).

lines(First, Rest, In) :-
    read_line_to_string(In, First),
    read_string(In, _, Rest).

after_line(Code, In) :-
    is_stream(In),
    skip(In, '\n'),
    get(In, Code).

%? read_file_to_terms('programs/library/sample.txt', Terms, []).
%= Terms = [one,two(2)]
%? sample(lines(First, Rest)).
%= First = 'one.', Rest = '  two(2).\n'
%? sample(after_line(Code)), \+ is_stream(nowhere).
%= Code = 116
%? put("a"), put(b), display(1 + 2), nl, divmod(-7, 2, Q, R).
%> ab+(1,2)
%= Q = -4, R = 1
