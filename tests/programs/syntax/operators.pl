% Operators that a file declares also hold when its program runs.

:- op(700, xfx, likes).
:- op(200, xf, percent).

ann likes tea.

%? X likes Y, writeq(X likes 5 percent), nl.
%> ann likes 5 percent
%= X = ann, Y = tea
%? current_op(P, T, likes).
%= P = 700, T = xfx
%? findall(_P-_T, current_op(_P, _T, :<), _Found), msort(_Found, All).
%= All = [600-fy,600-xfy]
%? op(300, yfx, [plus, minus]), term_to_atom(_T, '1 plus 2 minus 3'), write_canonical(_T), nl.
%> minus(plus(1,2),3)
%= true
%? op(0, xfx, likes), writeq(likes(a, b)), nl.
%> likes(a,b)
%= true
%? catch(op(300, xfx, [fine, 1]), _, true), current_op(_, _, fine).
%= false
%? op(1201, xfx, a).
%! domain_error(operator_priority,1201)
%? op(200, xfx, ',').
%! permission_error(modify,operator,',')
%? op(200, xfx, percent).
%! permission_error(create,operator,percent)
%? current_op(_, yfy, _).
%! domain_error(operator_specifier,yfy)

%? op(200, xfy, []).
%! permission_error(create,operator,[])
