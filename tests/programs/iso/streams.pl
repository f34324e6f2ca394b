% Positions, closing and encodings.

file('target/iso-streams.tmp').

saved(Text, Options) :-
    file(File),
    open(File, write, Out, Options),
    write(Out, Text),
    close(Out).

reopened(Options, In) :-
    file(File),
    open(File, read, In, Options).

twice(First, Again) :-
    reopened([], In),
    stream_property(In, position(Start)),
    read(In, First),
    set_stream_position(In, Start),
    read(In, Again),
    close(In).

line(Options, Line) :-
    reopened(Options, In),
    read_line_to_codes(In, Codes),
    close(In),
    atom_codes(Line, Codes).

%? saved('\xFEFF\é. b.', [encoding(utf16le)]), twice(A, B).
%= A = é, B = é
%? saved('a😀\r\nb', [encoding(utf16be)]), line([encoding(utf16be)], L).
%= L = 'a😀'
%? saved('plain\r\n', [encoding(utf16le)]), line([], L).
%= L = plain
%? saved('5 € für', [encoding(cp1252)]), line([], L).
%= L = '5 € für'
%? saved(цена, [encoding('windows-1251')]), line([encoding('windows-1251')], L).
%= L = цена
%? saved(цена, [encoding('windows-1251')]), line([], _).
%! representation_error(character)
%? saved(цена, [encoding(iso_latin_1)]).
%! representation_error(character)
%? saved(a, [encoding(morse)]).
%! domain_error(stream_option,encoding(morse))
%? saved(a, []), reopened([], _In), close(_In), close(_In, [force(true)]).
%= true
%? set_stream_position(gone, nowhere).
%! domain_error(stream_position,nowhere)
