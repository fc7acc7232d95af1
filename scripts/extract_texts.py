"""Writes the Qt Linguist file for a language, keeping its translations: python3 scripts/extract_texts.py lt"""

from __future__ import annotations

import ast
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from checkout import ROOT

CONTEXT = "SurveyAccuracy"


def product_files() -> list[Path]:
    return sorted([*ROOT.glob("core/**/*.py"), *ROOT.glob("algorithms/**/*.py")])


def calls(name: str) -> Iterator[tuple[Path, ast.Call]]:
    """Every call of a function or method of this name in the product."""
    for file in product_files():
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and name in (getattr(node.func, "id", ""), getattr(node.func, "attr", "")):
                yield file, node


def texts() -> list[str]:
    """The texts given to tr(). Qt's own extractor does not see a plain function."""
    return sorted({ast.literal_eval(call.args[0]) for _, call in calls("tr")})


def write_catalogue(path: Path, language: str) -> None:
    known = {}
    if path.exists():
        known = {old.findtext("source"): old.findtext("translation") for old in ElementTree.parse(path).iter("message")}
    root = ElementTree.Element("TS", version="2.1", language=language)
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text in texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        translation = known.get(text)
        ElementTree.SubElement(message, "translation", {} if translation else {"type": "unfinished"}).text = translation
    ElementTree.indent(root)
    path.parent.mkdir(exist_ok=True)
    ElementTree.ElementTree(root).write(path, encoding="utf-8", xml_declaration=True)


if __name__ == "__main__":
    write_catalogue(ROOT / "i18n" / f"survey_accuracy_{sys.argv[1]}.ts", sys.argv[1])
