"""Compiles clauses to Python functions that take a frame and return the next.

    app([], L, L).
    app([H|T], L, [H|R]) :- app(T, L, R).

becomes one function that loops, tries each clause's head in place, and pushes a choice point only
if a later clause might match too. Each module uses only those below it:

    suspension            turns code that cannot go on into frames for the interpreter
    linker, lookups       the way in: which predicates are worth compiling, and code for the rest
    predicates            lays out a predicate's clauses
    bodies, guards        control: the goals that need a frame, and runs of those that do not
    searches              copies of `member` and its like, each for the pattern that a call seeks
    goals, expressions    built-ins and arithmetic in line
    switches, terms       the code that selects clauses, and that builds and matches terms
    functions             which calls need no frame, and can be plain Python calls
    selection             which clauses a call may match
    source, runtime       the text, what is known at each line of it, and the names that it uses
"""
