% A time in double quotes is a list, and so an error.
rent(700) th ['2019-01-01', "2019-12-31"].
moved at "2019-06-01".
owed(X) :- rent(X) at "June 2019".
