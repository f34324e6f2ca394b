% Files are written in the build folder, and read back.

file('target/io-files.tmp').

holding(Text, Options, In) :-
    file(File),
    open(File, write, Out),
    write(Out, Text),
    close(Out),
    open(File, read, In, Options).

terms(Text, Terms) :-
    holding(Text, [], In),
    rest(In, Terms),
    close(In).

rest(In, Terms) :-
    catch(read(In, Term), error(syntax_error(_), _), Term = faulty),
    (   Term == end_of_file
    ->  Terms = []
    ;   Terms = [Term|More],
        rest(In, More)
    ).

% Goal runs with Text as the current input.
reading(Text, Options, Goal) :-
    holding(Text, Options, In),
    set_input(In),
    catch(Goal, error(permission_error(input, Why, _), _), (write(Why), nl)),
    close(In).

%? terms('a(1). b c. ''é''. % done', Terms).
%= Terms = [a(1),faulty,é]
%? reading('é😀', [], (peek_char(A), get_char(B), get_code(C), at_end_of_stream, get_char(D))).
%= A = é, B = é, C = 128512, D = end_of_file
%? reading('é', [type(binary)], (peek_byte(A), get_byte(A), get_byte(B), get_byte(C))).
%= A = 195, B = 169, C = -1
%? reading('', [], (get_char(_), get_char(_))).
%> past_end_of_stream
%= true
%? reading('', [eof_action(eof_code)], (get_code(A), get_code(B))).
%= A = -1, B = -1
%? reading(a, [], get_byte(_)).
%> text_stream
%= true
%? reading('a\r\nb', [alias(in)], findall(_L, (between(1, 3, _), read_line_to_codes(in, _L)), Lines)).
%= Lines = [[97],[98],end_of_file]
%? holding('a.\nb.\n', [reposition(true)], _S), read(_S, _), stream_property(_S, position(_P)), read(_S, A), set_stream_position(_S, _P), line_count(_S, Line), read(_S, B), close(_S).
%= A = b, Line = 1, B = b
%? reading(a, [alias(in)], findall(_E, (between(1, 3, _), stream_property(in, end_of_stream(_E)), (_E == past -> true ; get_char(_))), Ends)).
%= Ends = [not,at,past]
%? file(_F), tell(_F), write('one. '), told, append(_F), write('two.'), told, see(_F), read(A), see(user), see(_F), read(B), seen.
%= A = one, B = two
%? file(_F), open(_F, write, _, [type(binary), alias(out)]), put_byte(out, 65), close(out), exists_file(_F), see(_F), get_char(C), seen.
%= C = 'A'
%? holding(a, [alias(in)], _), close(in), get_char(in, _).
%! existence_error(stream,in)
