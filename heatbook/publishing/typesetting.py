"""Typeset a page's formulas while the site is built, with KaTeX under Node."""

import base64
import json
import re
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from bs4 import BeautifulSoup, NavigableString, Tag

from heatbook.errors import InputError
from heatbook.publishing import npm

_KATEX = "katex@0.16.47"
_SCRIPT = Path(__file__).with_name("typeset.cjs")
_NOT_PROSE = "pre, code, script, style, textarea, option, math, .mathjax_ignore"
# Sphinx writes \( \) and \[ \]. Dollars remain in raw HTML, such as the options of a prediction.
_FORMULA = re.compile(
    r"\\\[(?P<display>.+)\\\]|\$\$(?P<double>.+?)\$\$|\\\((?P<inline>.+?)\\\)"
    r"|(?<!\\)\$(?P<single>[^\s$](?:[^$]*[^\s$])?)\$(?!\d)",
    re.DOTALL,
)
PLACE = "hb-formula"
_PLACE = re.compile(rf"<{PLACE}>(\d+)</{PLACE}>")
_IN_A_BLOCK = f"article section > :not(section, h1, h2, h3, h4, h5, h6) {PLACE}"
_ON_FIRST_SCREENS = 30
_PIECE = re.compile(r"(?:</\w+>)+|<[^>]*>|[^<]+")
_FONT_RULE = re.compile(r"(\.katex[^{}]*)\{(?=([^}]*))[^}]*?(KaTeX_\w+)")
_LARGE_SIGNS = re.compile(r"src:url\((fonts/KaTeX_Size\d-Regular.woff2)\)[^}]*")
_JOINED_BY = {"mfrac": "/", "msub": "_", "msup": "^", "msubsup": "_^", "munderover": "_^"}


def fetch() -> Path:
    npm.program("node")
    return npm.package(_KATEX)


def install(katex: Path, static: Path) -> None:
    older_fonts = shutil.ignore_patterns("*.ttf", "*.woff")
    shutil.copytree(katex / "dist/fonts", static / "katex/fonts", ignore=older_fonts)
    shutil.copy(katex / "LICENSE", static / "katex")

    # Nearly every lesson has a tall bracket, and a font that arrives late restyles the whole page.
    def embedded(source: re.Match[str]) -> str:
        font = base64.b64encode((katex / "dist" / source[1]).read_bytes()).decode()
        return f"src:url(data:font/woff2;base64,{font})"

    css = (katex / "dist/katex.min.css").read_text(encoding="utf-8")
    (static / "katex/katex.min.css").write_text(_LARGE_SIGNS.sub(embedded, css), encoding="utf-8")


def take_formulas(page: BeautifulSoup, katex: Path, name: str) -> list[str]:
    """Put a numbered place where each formula is, and return the HTML for those places.

    The places keep the page small while it is still being read and changed.
    """
    skipped = {id(text) for tag in page.select(_NOT_PROSE) for text in tag.find_all(string=True)}
    formulas: list[tuple[str, bool]] = []
    for text in (page.body or page).find_all(string=_FORMULA):
        if id(text) in skipped or type(text) is not NavigableString:
            continue
        pieces: list[str | Tag] = []
        end = 0
        for match in _FORMULA.finditer(text):
            pieces += [text[end : match.start()], page.new_tag(PLACE, string=str(len(formulas)))]
            kind, end = str(match.lastgroup), match.end()
            formulas.append((match[kind], kind in ("display", "double")))
        text.replace_with(*pieces, text[end:])
    return _render(formulas, katex, name) if formulas else []


def hold_back(page: BeautifulSoup, formulas: list[str], katex: Path) -> str:
    """Make plain text of the places past the first screens, and return a script with their HTML.

    That HTML would be most of a page's elements. book.js puts it in as the reader comes near.
    """
    held: dict[str, int] = {}
    for place in page.select(_IN_A_BLOCK)[_ON_FIRST_SCREENS:]:
        formula = formulas[int(place.text)]
        place.name = "span"
        if (own := place.parent) and own.get("class") == ["math"] and own.text == place.text:
            place = own  # one element for a formula, and not two
        place.string = " ".join(as_text(formula).split())
        place["data-formula"] = str(held.setdefault(formula, len(held)))
    # The same few tags recur, so a formula is written with one character for each of its pieces.
    codes: dict[str, str] = {}
    coded = [
        "".join(codes.setdefault(piece, chr(35 + len(codes))) for piece in _PIECE.findall(formula))
        for formula in held
    ]
    pieces = {code: piece for piece, code in codes.items()}
    page.select("html")[0]["data-fonts"] = json.dumps(_fonts(formulas, katex))
    data = json.dumps({"pieces": pieces, "coded": coded}, ensure_ascii=False)
    return f"window.hbFormulas = {data};\n"


def _fonts(formulas: list[str], katex: Path) -> list[str]:
    """The fonts that KaTeX's style sheet gives to these formulas, each as CSS names it."""
    html = "".join(formulas)
    classes = {
        name for names in set(re.findall(r'class="([^"]*)"', html)) for name in names.split()
    }
    css = (katex / "dist/katex.min.css").read_text(encoding="utf-8")
    fonts = set()
    for selectors, style, family in _FONT_RULE.findall(css):
        if any(
            classes.issuperset(re.findall(r"\.([\w-]+)", each)) for each in selectors.split(",")
        ):
            fonts.add(" ".join([*re.findall("italic|700", style), "1em", family]))
    return sorted(fonts)


def put_back(page: BeautifulSoup, formulas: list[str]) -> str:
    return _PLACE.sub(lambda place: formulas[int(place[1])], str(page))


def _render(formulas: list[tuple[str, bool]], katex: Path, name: str) -> list[str]:
    command = [npm.program("node"), str(_SCRIPT), str(katex)]
    done = subprocess.run(
        command, input=json.dumps(formulas), capture_output=True, encoding="utf-8"
    )
    if done.returncode:
        raise InputError(f"KaTeX cannot typeset these formulas of {name}:\n{done.stderr.strip()}")
    return json.loads(done.stdout)


def as_text(formula: str) -> str:
    """A typeset formula as it would be typed in a search box, such as Nu = 48/11."""
    mathml = formula[formula.index("<math") : formula.index("</math>")]
    return _flat(ElementTree.fromstring(f"{mathml}</math>"))


def _flat(element: ElementTree.Element) -> str:
    kind, parts = element.tag.partition("}")[2], list(map(_flat, element))
    if kind == "msqrt":
        return f"√({''.join(parts)})"
    if kind in _JOINED_BY:
        first, *rest = (_bracketed(part.strip()) for part in parts)
        text = first + "".join(map(str.__add__, _JOINED_BY[kind], rest))
        return text.replace("^′", "′").replace("^∘", "°") + " "
    if kind in ("mover", "munder"):
        return parts[0]
    text = (element.text or "") + "".join(parts)
    return f" {text} " if kind in ("mspace", "mtd") or text in tuple("=≈<>≤≥×") else text


def _bracketed(text: str) -> str:
    return text if re.fullmatch(r"[\w.′∞∘]*|.|\([^()]*\)", text) else f"({text})"
