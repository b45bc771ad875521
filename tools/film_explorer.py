"""Film a lesson's playing explorer in real JupyterLab, as the README's moving picture."""

import argparse
import io
from pathlib import Path
from tempfile import TemporaryDirectory

from PIL import Image
from playwright.sync_api import expect

from lab_driver import Notebook, browser_page
from lab_server import lab_server


def film(lesson: str) -> list[Image.Image]:
    """One picture for each stop of the first slider that can play."""
    with TemporaryDirectory() as folder, lab_server(folder) as server, browser_page() as page:
        notebook = Notebook(page, server, lesson)
        notebook.close_side_bar()
        notebook.run_all()
        index = next(n for n, text in enumerate(notebook.sources()) if "play=True" in text)
        explorer = notebook.cell(index).locator(".hb-explorer")
        slider, picture = explorer.get_by_role("slider"), explorer.locator("img")
        notebook.wait_until_drawn()
        frames = []
        while True:
            frames.append(Image.open(io.BytesIO(explorer.screenshot())).convert("RGB"))
            if slider.get_attribute("aria-valuenow") == slider.get_attribute("aria-valuemax"):
                return frames
            before = picture.get_attribute("src") or ""
            slider.press("ArrowRight")
            expect(picture).not_to_have_attribute("src", before, timeout=30_000)
            notebook.wait_until_drawn()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lesson", help="such as 03-external-flow.ipynb")
    parser.add_argument("out", type=Path, help="a GIF, which is replaced")
    chosen = parser.parse_args()
    frames = film(chosen.lesson)
    palette = frames[0].quantize(128)
    first, *rest = (each.quantize(palette=palette, dither=Image.Dither.NONE) for each in frames)
    first.save(chosen.out, save_all=True, append_images=rest, duration=80, loop=0)


if __name__ == "__main__":
    main()
