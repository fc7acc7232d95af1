import ast
import re
import string

import pytest
from checkout import ROOT
from extract_texts import calls, catalogues, texts, translations
from headless import QgisProcess
from jobs import SQUARE, fit, refused, rows_of
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator


class Bracketing(QTranslator):
    def isEmpty(self):
        return False

    def translate(self, context, text, *_):
        return f"[{text}]" if context == "SurveyAccuracy" else None


@pytest.fixture
def bracketed():
    translator = Bracketing()
    QCoreApplication.installTranslator(translator)
    yield
    QCoreApplication.removeTranslator(translator)


def test_labels_help_and_the_cores_errors_are_translated(bracketed, tmp_path):
    for listed in QgsApplication.processingRegistry().providerById("surveyaccuracy").algorithms():
        algorithm = listed.create()
        definitions = [*algorithm.parameterDefinitions(), *algorithm.outputDefinitions()]
        shown = [algorithm.displayName(), algorithm.group(), algorithm.shortHelpString()]
        shown += [definition.description() for definition in definitions]
        shown += [
            option for definition in definitions if definition.type() == "enum" for option in definition.options()
        ]
        assert [text for text in shown if not text.startswith("[")] == []
    with refused(r"^\[Too few common points: \[Helmert 2D\]"):
        fit(tmp_path, SQUARE[:1], SQUARE[:1])


def test_every_text_can_be_extracted_and_filled():
    assert len(texts()) > 100
    for file, call in calls("tr"):
        wanted = {name for _, name, _, _ in string.Formatter().parse(ast.literal_eval(call.args[0])) if name}
        given = {keyword.arg for keyword in call.keywords}
        assert None in given or wanted == given, f"{file}:{call.lineno}"


@pytest.mark.parametrize("name", ["InputError", "warn", "info", "heading", "paragraph", "remark"])
def test_no_message_bypasses_translation(name):
    for file, call in calls(name):
        for argument in call.args:
            is_literal = isinstance(argument, (ast.Constant, ast.JoinedStr))
            assert not (is_literal and re.search(r"[a-z]{3} [a-z]{3}", ast.unparse(argument))), f"{file}:{call.lineno}"


def placeholders(text):
    return {(name, style) for _, name, style, _ in string.Formatter().parse(text) if name}


@pytest.mark.parametrize("language", ["lt", "ru"])
def test_a_language_is_complete_and_compiled(language):
    path, compiled = catalogues()[language], QTranslator()
    known = translations(path)
    assert compiled.load(str(path.with_suffix(".qm")))
    assert "Model-translated" in path.read_text(encoding="utf-8")
    assert [text for text in texts() if not known.get(text)] == [], "Run scripts/extract_texts.py, and translate"
    assert known.keys() == set(texts())
    for text, translation in known.items():
        assert placeholders(translation) == placeholders(text), text
        assert compiled.translate("SurveyAccuracy", text.encode()) == translation


@pytest.mark.parametrize("language", ["lt", "ru"])
def test_a_language_loads_with_the_locale(tmp_path, language):
    qgis, known = QgisProcess(tmp_path), translations(catalogues()[language])
    for settings in tmp_path.glob("profile/**/QGIS3.ini"):
        settings.write_text(f"{settings.read_text()}\n[locale]\noverrideFlag=true\nuserLocale={language}\n")
    parcels = ROOT / "examples/old_map/map_parcels.geojson"
    qgis.run("parcelarea", INPUT=parcels, SD=0.1, OUTPUT=tmp_path / "a.gpkg", REPORT=tmp_path / "r.html")
    assert f"<h2>{known['Assumptions']}</h2>" in (tmp_path / "r.html").read_text(encoding="utf-8")
    assert rows_of(tmp_path / "a.gpkg")[0]["area_on"] == "plane"
