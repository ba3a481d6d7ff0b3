"""Notations and predicates that register by module name, so none is imported until it is used."""

# For a file's suffix, the module whose `consult(loader, text, name)` loads that notation.
READERS = dict.fromkeys((".cfg", ".fcfg", ".pcfg"), "logicnlp.grammar.notations.arrow")

# The module whose `advise(words)` helps a grammar to guess words and to rank parses.
ADVISER = "logicnlp.bridge.advice"

# Modules with a `builtins` table, which a library takes in by `:- '$extension'(Name).`
EXTENSIONS = {
    "date": "logicnlp.engine.builtins.dates",
    "filesex": "logicnlp.engine.builtins.file_system",
    "memfile": "logicnlp.engine.builtins.memory_files",
    "porter_stem": "logicnlp.engine.builtins.stemming",
    "sgml": "logicnlp.engine.builtins.xml",
    "grammar": "logicnlp.grammar.predicates",
    "theory": "logicnlp.grammar.theory_predicates",
    "prob": "logicnlp.bridge.predicates",
    "analysis": "logicnlp.bridge.analysis",
    "information": "logicnlp.bridge.information",
    "corpus": "logicnlp.bridge.corpus.predicates",
    "lexicon": "logicnlp.grammar.lexicon.word_lists",
    "pictures": "logicnlp.show.predicates",
}
