% The ISO errors of the stream predicates.

%? open('target/no-such-file', read, _).
%! existence_error(source_sink,'target/no-such-file')
%? open(target, read, _).
%! permission_error(open,source_sink,target)
%? open(f(x), read, _).
%! domain_error(source_sink,f(x))
%? open(f, update, _).
%! domain_error(io_mode,update)
%? open(f, read, s).
%! uninstantiation_error(s)
%? open(f, read, _, [type(odd)]).
%! domain_error(stream_option,type(odd))
%? open(f, read, _, [alias(user_input)]).
%! permission_error(open,source_sink,alias(user_input))
%? get_char(user_output, _).
%! permission_error(input,stream,user_output)
%? get_char(1).
%! type_error(in_character,1)
%? put_byte(user_output, 1).
%! permission_error(output,text_stream,user_output)
%? put_code(-1).
%! representation_error(character_code)
%? nl(1.5).
%! domain_error(stream_or_alias,1.5)
%? read_term(_, [colour(red)]).
%! domain_error(read_option,colour(red))
%? write_term(a, [quoted(_)]).
%! instantiation_error
%? stream_property(_, size).
%! domain_error(stream_property,size)
