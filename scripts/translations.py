"""Bring the Qt translation files in line with the source, and compile them.

Qt's own extractor would file each string under the class around it; ours share one context.
"""

import ast
import configparser
import shutil
import subprocess
from xml.etree import ElementTree

from support import ROOT

CONTEXT = "gnssadjust"
FOLDER = ROOT / "i18n"
FILES = sorted(FOLDER.glob("*.ts"))


def language_of(path):
    return path.stem.partition("_")[2]


def source_strings():
    """Every argument of ``tr``, in the order of the source; then the specifications' words."""
    found = {}
    for path in sorted([*ROOT.glob("*.py"), *ROOT.glob("core/**/*.py"), *ROOT.glob("ui/**/*.py")]):
        nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        calls = [n for n in nodes if isinstance(n, ast.Call) and getattr(n.func, "id", "") == "tr"]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            if not isinstance(call.args[0], ast.Constant):
                raise ValueError(f"{path}:{call.lineno}: tr() takes a literal; format its result")
            found[call.args[0].value] = None
    for path in sorted(ROOT.glob("core/verdict/specifications/*.ini")):
        parser = configparser.ConfigParser(interpolation=None)
        parser.read(path, encoding="utf-8")
        for title in parser.sections():
            keys = parser[title]
            texts = keys.get("name", title), keys.get("clause"), keys.get("note")
            found |= dict.fromkeys(" ".join(text.split()) for text in texts if text)
    return list(found)


def read(path):
    """The finished translations of a file. An empty file is a language yet to be started."""
    if not path.stat().st_size:
        return {}
    return {
        message.findtext("source"): message.findtext("translation")
        for message in ElementTree.parse(path).iter("message")
        if message.find("translation").get("type") != "unfinished"
    }


def write(path, translations):
    root = ElementTree.Element("TS", version="2.1", language=language_of(path))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for source in source_strings():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = source
        state = {} if translations.get(source) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(source)
    ElementTree.indent(root, " ")
    text = ElementTree.tostring(root, encoding="unicode")
    path.write_text(
        f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{text}\n', encoding="utf-8"
    )


if __name__ == "__main__":
    # Debian's lrelease on PATH is only a chooser, which fails unless a default Qt is set.
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    for file in FILES:
        write(file, read(file))
        subprocess.run([lrelease, "-nounfinished", str(file)], check=True)
