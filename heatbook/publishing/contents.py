"""What goes into a site: the notebooks of a folder, in the order of their names."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from heatbook.errors import InputError
from heatbook.publishing import homework, links
from heatbook.stored.course_folder import notebooks_in

_SUBFOLDERS = ("review", "homework")
_OWN_PAGES = ("index", "search", "genindex")


@dataclass(frozen=True)
class Contents:
    """`root` is the repository that holds the lessons, or else their folder."""

    root: Path
    lessons: list[Path]
    manual: list[Path]
    left_out: Sequence[Path] = ()

    @property
    def reference(self) -> list[Path]:
        """The notebooks of the folder reference beside the lessons. They are shown as stored."""
        return notebooks_in(self.lessons[0].parent / "reference")

    def name(self, path: Path) -> str:
        """The path within the repository."""
        return path.relative_to(self.root).as_posix()

    def notebook_names(self) -> list[str]:
        """Of the lessons, review sets and homework, whether or not they get a page."""
        folder = self.lessons[0].parent
        folders = [folder, *(folder / each for each in _SUBFOLDERS)]
        return [self.name(path) for each in folders for path in notebooks_in(each)]

    def check_links(self) -> None:
        """A link to a file that has no page becomes plain text, which must not hide a broken one.

        A notebook that is not there is a lesson that was dropped or renamed.
        """
        pages = [self.root / "README.md", *self.manual] if self.manual else []
        broken = [
            f"{path.name}: {link}: {reason}"
            for path in [*pages, *self.lessons]
            for link, target in links.local_links(path)
            if (target.exists() or target.suffix != ".ipynb")
            and (reason := links.fault(link, target))
        ]
        if broken:
            raise InputError("\n".join(["These links are broken:", *broken]))


def find(folder: Path, names: Sequence[str] = ()) -> Contents:
    folder = folder.resolve()
    review, beside = ([] if names else notebooks_in(folder / each) for each in _SUBFOLDERS)
    lessons, left_out = homework.with_homework([*select(folder, names), *review], beside)
    for path in lessons:
        if path.stem.lower() in _OWN_PAGES:
            raise InputError(f"The site has its own page called {path.stem}. Rename {path.name}.")
    # Only heatbook's own manual is published: a lecturer's docs/ may be private.
    if (folder.parent / "heatbook/__main__.py").is_file() and folder.name == "notebooks":
        return Contents(folder.parent, lessons, sorted(folder.parent.glob("docs/*.md")), left_out)
    root = next((each for each in (folder, *folder.parents) if (each / ".git").exists()), folder)
    return Contents(root, lessons, [], left_out)


def select(folder: Path, names: Sequence[str]) -> list[Path]:
    """The notebooks named by number, name or path, in order; with no names, all."""
    if not (notebooks := notebooks_in(folder)):
        raise InputError(f"There are no notebooks in {folder}.")
    numbers = {path: path.stem.partition("-")[0] for path in notebooks}
    wanted = []
    for name in names:
        stem = Path(name).name.removesuffix(".ipynb")
        if not (named := [path for path in notebooks if stem in (path.stem, numbers[path])]):
            raise InputError(
                f'There is no lesson "{name}". The lessons are {", ".join(numbers.values())}, '
                f"in {folder}."
            )
        wanted += named
    return [path for path in notebooks if path in wanted or not names]
