"""Builds the ZIP that QGIS installs: python3 scripts/build_zip.py [folder]"""

from __future__ import annotations

import configparser
import sys
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from checkout import PACKAGE, ROOT

SHIPPED = (
    *("__init__.py", "plugin.py", "metadata.txt", "LICENSE", "README.md"),
    *("algorithms/**/*.py", "core/**/*.py", "i18n/*.qm", "resources/**/*.*", "docs/**/*.*", "examples/*/*.*"),
)


def build_zip(folder: Path) -> Path:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"{PACKAGE}-{metadata['general']['version']}.zip"
    with ZipFile(path, "w", ZIP_DEFLATED) as archive:
        for pattern in SHIPPED:
            for file in sorted(ROOT.glob(pattern)):
                if "__pycache__" not in file.parts:
                    archive.write(file, f"{PACKAGE}/{file.relative_to(ROOT).as_posix()}")
    return path


if __name__ == "__main__":
    print(build_zip(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist"))
