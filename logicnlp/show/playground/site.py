"""Writes the playground as a static site, in which Pyodide runs the back end in the browser."""

import io
import json
import os
import re
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path

import logicnlp
from logicnlp.engine.loading.sources import PROGRAMS
from logicnlp.errors import Location, LogicNLPError
from logicnlp.models import shipped_file
from logicnlp.show.playground.contents import POLICY, SECONDS, open_document, page_files, settings
from logicnlp.text import files
from logicnlp.text.outputs import replacing, start_of

# Where Pyodide publishes the release that the tests run on.
PYODIDE = "https://cdn.jsdelivr.net/pyodide/v314.0.8/full/"

_PACKAGE = Path(logicnlp.__file__).parent
_SIGNATURE = '<meta name="generator" content="logicnlp">'
_NOT_NEEDED = {"__pycache__", "cli", "training", "page", "programs"}
_OF_PYODIDE = re.compile(
    r"pyodide(\.asm)?\.(m?js|wasm)|pyodide-lock\.json|python_stdlib\.zip"
    r"|(numpy|regex|threadpoolctl)-.*\.whl"
)


def export(
    folder: files.Path,
    file: files.Path | None = None,
    *,
    suite: files.Path | None = None,
    pyodide: files.Path | None = None,
    time_limit: float | None = None,
    encoding: str | None = None,
) -> None:
    """`pyodide` is a folder to copy into the site, or the address of one; else its usual address.

    No file in the folder is replaced, unless it holds an earlier export.
    """
    source = os.fspath(pyodide or PYODIDE)
    is_remote = bool(re.match("https?://", source))
    copied = {} if is_remote else _pyodide_files(Path(source))
    address = source.rstrip("/") + "/" if is_remote else "pyodide/"
    chosen = settings(open_document(file, suite, encoding), time_limit or SECONDS, address)
    contents = {name: path.read_bytes() for name, path in (page_files() | copied).items()}
    policy = f'<meta http-equiv="Content-Security-Policy" content="{POLICY}">\n{_SIGNATURE}'
    contents["index.html"] = contents["index.html"].replace(_SIGNATURE.encode(), policy.encode())
    contents["settings.json"] = json.dumps(chosen).encode()
    contents["logicnlp.zip"] = _zipped(_sources())
    model = Path(shipped_file("english", "neural"))
    contents["model.zip"] = _zipped([(f"models/{model.name}", model), *_model_card()])
    _write(Path(folder), contents)


def _pyodide_files(folder: Path) -> dict[str, Path]:
    if not (folder / "pyodide.mjs").is_file():
        cause = "there is no pyodide.mjs here; `npm install pyodide` makes node_modules/pyodide"
        raise LogicNLPError(cause, Location(str(folder)))
    return {f"pyodide/{p.name}": p for p in folder.iterdir() if _OF_PYODIDE.fullmatch(p.name)}


def _sources() -> Iterator[tuple[str, Path]]:
    for root, prefix in ((_PACKAGE, ""), (Path(PROGRAMS), "programs/")):
        for path in sorted(root.rglob("*.*")):
            name = path.relative_to(root)
            if _NOT_NEEDED.isdisjoint(name.parts) and path.suffix != ".model":
                yield prefix + name.as_posix(), path


def _model_card() -> list[tuple[str, Path]]:
    """The model's licence asks that its credits go with it."""
    places = _PACKAGE / "models" / "CARD.md", _PACKAGE.parent / "docs" / "model-card.md"
    return [("models/CARD.md", path) for path in places if path.exists()][:1]


def _zipped(members: Iterable[tuple[str, Path]]) -> bytes:
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, path in members:
            member = zipfile.ZipInfo(f"logicnlp/{name}")
            archive.writestr(member, path.read_bytes(), zipfile.ZIP_DEFLATED)
    return data.getvalue()


def _write(folder: Path, contents: dict[str, bytes]) -> None:
    is_ours = _SIGNATURE in start_of(folder / "index.html")
    taken = [name for name in contents if os.path.lexists(folder / name)]
    if taken and not is_ours:
        cause = f"will not write here: it has a {taken[0]} of its own; name a new folder"
        raise LogicNLPError(cause, Location(str(folder)))
    # The page is written first, so that an export which is cut short can be run again.
    for name in sorted(contents, key=lambda name: name != "index.html"):
        try:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            cause = f"cannot make this folder: {error.strerror}"
            raise LogicNLPError(cause, Location(str(folder))) from None
        with replacing(folder / name) as file:
            file.write(contents[name])
