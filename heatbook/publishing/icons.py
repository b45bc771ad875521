"""Draw the theme's few icons, so that a page does not load a font of 115 kB for them."""

from bs4 import BeautifulSoup

_DISC = "M2 8a6 6 0 0 0 12 0A6 6 0 0 0 2 8"
_PATHS = {
    "fa-angle-left": "M10 3 5 8l5 5",
    "fa-angle-right": "M6 3l5 5-5 5",
    "fa-bars": "M1 3h14M1 8h14M1 13h14",
    "fa-circle-half-stroke": f"{_DISC}M8 2v12M6.5 3v10M5 4v8M3.5 5v6",
    "fa-list": "M1 3h1M6 3h9M1 8h1M6 8h9M1 13h1M6 13h9",
    "fa-magnifying-glass": "M1.5 6.5a5 5 0 0 0 10 0 5 5 0 0 0-10 0M10 10l4.5 4.5",
    "fa-moon": "M7 2a6 6 0 1 0 7 7 5 5 0 0 1-7-7",
    "fa-sun": "M5.5 8a2.5 2.5 0 0 0 5 0 2.5 2.5 0 0 0-5 0"
    "M8 1v1M8 14v1M1 8h1M14 8h1M3 3l.7.7M13 3l-.7.7M3 13l.7-.7M13 13l-.7-.7",
}


def draw(page: BeautifulSoup) -> None:
    """Any other icon, such as that of a lecturer's note, still comes from the font."""
    for icon in page.select(".fa-solid"):
        for name in _PATHS.keys() & icon.get_attribute_list("class"):
            drawing = page.new_tag("svg", attrs={"viewBox": "0 0 16 16", "aria-hidden": "true"})
            drawing.append(page.new_tag("path", d=_PATHS[name]))
            icon.append(drawing)
            icon["class"] = " ".join([*icon.get_attribute_list("class"), "hb-icon"])
