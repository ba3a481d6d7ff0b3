"""`python -m tests.releases.record` records the version that pyproject.toml names."""

import json
import shlex
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path
from tempfile import TemporaryDirectory

from logicnlp.engine.loading.sources import PROGRAMS
from logicnlp.text.folders import sample_file
from tests.releases.surface import surface

TEXTS = """'The keeper saw a boat .' "She can't paint the zebra's rope, I think." """
USES = {
    "lm": [f"score MODEL {TEXTS}", "predict MODEL the", "eval MODEL harbour"],
    "tag": [f"apply MODEL {TEXTS}", "eval MODEL harbour-tagged"],
    "classify": [f"apply MODEL {TEXTS} 'a free prize' --explain", "eval MODEL messages"],
    "treebank": ["parse MODEL 'The keeper saw a boat in the harbour.' 'A gull ate.' --max 2"],
}
SMOOTHINGS = ("mle", "laplace", "floor", "witten-bell", "katz", "kneser-ney")
# A file of each kind and variant, and the command that makes it.
MODELS = {
    **{f"{name}.model": f"lm train harbour --order 2 --smoothing {name}" for name in SMOOTHINGS},
    "trigrams.model": "lm train harbour --lower",
    "characters.model": "lm train sam --unit char --smoothing witten-bell",
    "cache.model": "lm train sam --cache 0.1 --smoothing laplace --add 0.5 --exact",
    "textbook.model": "lm train harbour --textbook --order 2 --smoothing floor --floor 0.001",
    "back-off.arpa.gz": "lm train harbour --order 2",
    **{f"tagger-{n}.model": f"tag train harbour-tagged --order {n}" for n in (1, 2, 3)},
    "tagger-mle.model": "tag train harbour-tagged --order 2 --mle",
    "tagger-rules.model": "tag train harbour-tagged --order 1 --learn-rules 5",
    "baum-welch.model": "tag train harbour --dictionary harbour-tagged --rounds 2",
    "classifier.model": "classify train messages",
    "classifier-exact.model": "classify train messages --exact --add 0.5",
    **{
        f"{name}.model": f"treebank train harbour-trees --model {name}"
        for name in ("plain", "annotated", "lexicalised")
    },
    "markov.model": "treebank train harbour-trees --vertical 3 --horizontal 2",
    "reestimated.model": "treebank reestimate plain.model harbour --iterations 1",
    "typed-tables.model": "tag train --tables {inputs}/tables.txt",
    "typed-counts.model": "lm train --counts {inputs}/counts.txt",
    "neural.model": "treebank train harbour-trees {inputs}/harbour.conllu --model neural"
    " --epochs 60 --vectors {inputs}/vectors.txt",
    "neural-language.model": "lm train harbour --model neural --epochs 3",
    "neural-mixed.model": "lm train harbour --model neural --epochs 3 --mix kneser-ney.model",
}
# The uses of the models that `USES` does not suit.
OWN_USES = {
    "typed-tables.model": ["tag apply MODEL 'coat hat hat' --trellis"],
    "typed-counts.model": ["lm score MODEL 'we like tea' --explain", "lm predict MODEL like"],
    # Not `score`, whose last digits are beyond 32 bits, and would differ between processors.
    **{
        f"neural-{name}.model": ["lm predict MODEL the", "lm eval MODEL harbour"]
        for name in ("language", "mixed")
    },
    "neural.model": [
        f"treebank parse MODEL {TEXTS} --max 3",
        f"tag apply MODEL {TEXTS}",
        f"analyse --model MODEL --format conllu {TEXTS}",
    ],
}
INPUTS = {
    "tables.txt": "from WET DRY\n<s> 0.5 0.5\nWET 0.7 0.3\nDRY 0.4 0.6\n\n"
    "tag coat hat\nWET 0.9 0.1\nDRY 0.2 0.8\n",
    "counts.txt": "we like\t6\nwe tea\t1\nlike tea\t5\nlike we\t2\nwe\t10\nlike\t8\ntea\t6\n",
    "vectors.txt": "the 0.5 -0.25\nkeeper -1 0.75\nboat 0.25 1\n",
}
# The command line, with networks so narrow that their files take kilobytes and not megabytes.
NARROWED = """import runpy
from logicnlp.prob.neural import design, language
design.Sizes.__new__.__defaults__ = design.Sizes(spelling=8, state=8, layers=2, pair=8)
language.Sizes.__new__.__defaults__ = language.Sizes(word=8, state=8)
runpy.run_module("logicnlp", run_name="__main__")"""


def run(command, folder):
    # -P keeps the working folder off the path, so that the installed release is the one to run.
    program = ["-c", NARROWED] if "--model neural " in command else ["-m", "logicnlp"]
    arguments = [sys.executable, "-P", *program, *shlex.split(command)]
    return subprocess.run(arguments, cwd=folder, capture_output=True, encoding="utf-8")


def write_inputs(folder):
    analysed = run(f"analyse --format conllu -i {shlex.quote(sample_file('harbour'))}", folder)
    analysed.check_returncode()
    for name, text in (INPUTS | {"harbour.conllu": analysed.stdout}).items():
        (folder / name).write_text(text, encoding="utf-8")


def record_models(folder, inputs):
    results = {}
    for name, training in MODELS.items():
        training = training.format(inputs=shlex.quote(str(inputs)))
        run(f"{training} -o {name}", folder).check_returncode()
        kind = training.split()[0]
        results[name] = []
        for use in OWN_USES.get(name) or [f"{kind} {use}" for use in USES[kind]]:
            done = run(use.replace("MODEL", name), folder)
            result = {"status": done.returncode, "output": done.stdout.splitlines()}
            results[name].append({"command": use.strip(), **result})
    text = json.dumps(results, indent=1, ensure_ascii=False) + "\n"
    (folder / "results.json").write_text(text, encoding="utf-8")


def record(folder):
    if folder.exists():
        sys.exit(f"{folder} is already recorded: give the release a new version first")
    for part in ("models", "suites"):
        (folder / part).mkdir(parents=True)
    (folder / "surface.txt").write_text("\n".join(sorted(surface())) + "\n", encoding="utf-8")
    for suite in Path(PROGRAMS).glob("*.txt"):
        shutil.copy(suite, folder / "suites")
    with TemporaryDirectory() as inputs:
        write_inputs(Path(inputs))
        record_models(folder / "models", inputs)


if __name__ == "__main__":
    here = Path(__file__).resolve().parent
    project = tomllib.loads((here.parents[1] / "pyproject.toml").read_text(encoding="utf-8"))
    record(here / project["project"]["version"])
