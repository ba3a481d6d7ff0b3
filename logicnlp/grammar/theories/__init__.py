"""Grammars that are written in a theory's library, such as `library(lfg)`.

The chart proposes trees, and the library judges them. `library/theory.pl` has the protocol.
"""
