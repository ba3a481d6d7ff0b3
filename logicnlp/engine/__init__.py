"""The Prolog engine. The kernel is here, and each module uses only those below it:

    embedding/   queries, values and functions of a Python host
    machine      the trampoline and its stacks; it puts the parts together
    builtins/    the predicates that are written in Python
    compiler/    clauses to Python functions        loading/   files to clauses
    tabling      calls that remember their answers
    protocol     what all of those may ask of the machine
    interpreter  goals that are data
    database     modules and predicates
    clauses      a predicate's clauses, and their indexes
    base/        errors, limits, streams, arithmetic: what needs no program

The query `app([a], [b], L)` goes like this. `Machine.solve` hands it to `Interpreter.call`, which
asks the `Database` for `app/3` and returns the frame `(code, [a], [b], L, top)`. The trampoline
calls that frame. On this first call `compiler.linker` makes the code, which binds `L` and returns
`top`, the frame that reports a solution.
"""
