"""Make the README's pictures in the real QGIS desktop, or picture a whole walk through it."""

import argparse
import sys
import tempfile
from pathlib import Path

from support import ROOT, desktop, trimble

WALK = (
    "toolbox example model procedure report close_up dialogs manual switch_off geopackage "
    "other_layers files reload"
)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--walk", type=Path, metavar="FOLDER", help="picture every window, here")
    parser.add_argument("--language", default="en", help="that of QGIS, such as ko")
    parser.add_argument("--steps", default=WALK, help="of the walk (default: %(default)s)")
    parser.add_argument("--panel", action="store_true", help="walk through the panel instead")
    options = parser.parse_args()
    if not desktop.available():
        sys.exit("This needs the QGIS desktop and Xvfb: sudo apt install qgis xvfb xauth")
    pictures = (options.walk or ROOT / "docs" / "images").resolve()
    pictures.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if options.walk and options.panel:
            trimble.lay_out(folder)
            steps = desktop.PANEL.split()
            seen = desktop.walk(folder, steps, pictures, options.language, script="walk_panel.py")
        elif options.walk:
            seen = desktop.walk(folder, options.steps.split(), pictures, options.language)
        else:
            for each, script, steps in (
                ("map.png", "walk_panel.py", ["example", "readme"]),
                ("report.png", "walk.py", ["example", "procedure", "report"]),
            ):
                own = folder / Path(each).stem
                seen = desktop.walk(own, steps, own, options.language, script=script)
                if seen["errors"]:
                    break
                shrink(own / each, pictures / each)
    if seen["errors"]:
        sys.exit("\n".join(seen["errors"]))
    print(f"The pictures are in {pictures}")


def shrink(source, target):
    from PIL import Image  # comes with matplotlib

    with Image.open(source) as image:
        few = image.convert("RGB").quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=1)
    few.save(target, optimize=True)


if __name__ == "__main__":
    main()
