:- (   predicate_property(last(_, _), built_in)
   ->  true
   ;   assertz(last(_, fallback))
   ).

%? last([a, b], X).
%= X = b
