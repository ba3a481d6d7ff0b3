"""Marking a class's grammars: finding them, running each in a sandbox, and gathering the marks."""
