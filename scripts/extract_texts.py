"""Brings i18n/*.ts up to date with the source, keeping translations, and compiles them with Qt's lrelease.

python3 scripts/extract_texts.py [code of a new language]
"""

from __future__ import annotations

import ast
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from checkout import ROOT

CONTEXT = "SurveyAccuracy"
_CREDIT = " Model-translated: made by a language model, and not yet read by a surveyor who speaks the language. "


def product_files() -> list[Path]:
    return sorted([*ROOT.glob("core/**/*.py"), *ROOT.glob("algorithms/**/*.py")])


def calls(name: str) -> Iterator[tuple[Path, ast.Call]]:
    """Every call of a function or method of this name in the product."""
    for file in product_files():
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and name in (getattr(node.func, "id", ""), getattr(node.func, "attr", "")):
                yield file, node


def texts() -> list[str]:
    """The texts given to tr(), which Qt's own extractor does not see, and those that the models show."""
    found = {ast.literal_eval(call.args[0]) for _, call in calls("tr")}
    for path in ROOT.glob("resources/models/*.model3"):
        model = ElementTree.parse(path)
        shown = (
            "*[@name='model_name']",
            "*[@name='help']/*",
            "*[@name='parameterDefinitions']/*/*[@name='description']",
        )
        found |= {option.get("value") for where in shown for option in model.iterfind(where)}
    return sorted(found)


def catalogues() -> dict[str, Path]:
    return {path.stem.rpartition("_")[2]: path for path in sorted(ROOT.glob("i18n/*.ts"))}


def translations(path: Path) -> dict[str, str]:
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write_catalogue(language: str, known: dict[str, str]) -> Path:
    root = ElementTree.Element("TS", version="2.1", language=language)
    root.append(ElementTree.Comment(_CREDIT))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text in texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        translation = known.get(text)
        ElementTree.SubElement(message, "translation", {} if translation else {"type": "unfinished"}).text = translation
    ElementTree.indent(root)
    path = ROOT / "i18n" / f"survey_accuracy_{language}.ts"
    path.parent.mkdir(exist_ok=True)
    ElementTree.ElementTree(root).write(path, encoding="utf-8", xml_declaration=True)
    return path


def main(new_languages: list[str]) -> None:
    known = {language: translations(path) for language, path in catalogues().items()}
    paths = [write_catalogue(language, known.get(language, {})) for language in {*known, *new_languages}]
    if (lrelease := shutil.which("lrelease")) is None:
        sys.exit("Qt's lrelease is needed to compile the translations. On Debian it is in qttools5-dev-tools.")
    subprocess.run([lrelease, *paths], check=True)


if __name__ == "__main__":
    main(sys.argv[1:])
