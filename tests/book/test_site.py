"""The parts of the web edition's build that need neither Sphinx nor a browser."""

import re

import nbformat
import pytest

from book import folder, pages
from heatbook.errors import InputError
from heatbook.lessons import course


def made(path, files):
    for name, text in files.items():
        (path / name).parent.mkdir(parents=True, exist_ok=True)
        (path / name).write_text(text)
    return path


def held(path):
    files = (p for p in path.rglob("*") if p.is_file() and p.name != folder.LISTING)
    return {p.relative_to(path).as_posix(): p.read_text() for p in files}


def test_a_rebuild_removes_its_old_files_and_no_others(tmp_path):
    out = tmp_path / "build" / "book"
    folder.replace(out, made(tmp_path / "a", {"index.html": "old", "frames/04/1.png": "old"}))
    made(out, {"CNAME": "mine", ".git/HEAD": "mine"})
    assert folder.replace(out, made(tmp_path / "b", {"index.html": "newer"})) == 5
    assert held(out) == {"index.html": "newer", "CNAME": "mine", ".git/HEAD": "mine"}
    assert not (out / "frames").exists()


def test_a_folder_that_the_build_did_not_make_is_refused(tmp_path):
    out, site = made(tmp_path / "out", {"notes": "mine"}), made(tmp_path / "a", {"x": "new"})
    for place in (out, out / "notes"):
        with pytest.raises(InputError, match="did not make"):
            folder.replace(place, site)
    assert held(out) == {"notes": "mine"}


def test_a_file_added_to_the_site_is_not_overwritten(tmp_path):
    out = tmp_path / "out"
    folder.replace(out, made(tmp_path / "a", {"index.html": "old"}))
    made(out, {"05.html": "mine"})
    with pytest.raises(InputError, match=r"overwrite .*05\.html"):
        folder.replace(out, made(tmp_path / "b", {"index.html": "new", "05.html": "new"}))
    assert held(out) == {"index.html": "old", "05.html": "mine"}


def test_a_site_past_200_MB_leaves_the_last_one_in_place(tmp_path):
    out, site = tmp_path / "out", made(tmp_path / "a", {"index.html": "old"})
    folder.replace(out, site)
    with open(site / "large", "wb") as file:
        file.truncate(201_000_000)
    with pytest.raises(InputError, match="201 MB"):
        folder.replace(out, site)
    (site / "large").unlink()
    assert held(out) == {"index.html": "old"}


def test_lessons_are_chosen_by_number_name_or_path():
    chosen = pages.select(["notebooks/04-tube-energy-balance.ipynb", "03b-drag", "02", "04"])
    assert [each.name.partition("-")[0] for each in chosen] == ["02", "03b", "04"]
    assert pages.select([]) == course()
    with pytest.raises(InputError, match=r'no lesson "4"\. The lessons are 00, 01'):
        pages.select(["4"])


def test_a_broken_link_stops_the_build(tmp_path, monkeypatch):
    made(tmp_path, {"README.md": "[a](docs/a.md#gone) [b](b.py)", "docs/a.md": "# Here"})
    monkeypatch.setattr(pages, "ROOT", tmp_path)
    monkeypatch.setattr(pages, "README", tmp_path / "README.md")
    with pytest.raises(InputError, match=r"gone: no such heading\n.*b\.py: no such file"):
        pages.check_links([])


@pytest.mark.parametrize("binder", [None, "https://binder.example/v2?urlpath=a%2Fb"])
def test_a_lesson_has_one_notice_and_links_to_binder_only_if_told_where(binder, tmp_path):
    notebook = nbformat.read(pages.NOTEBOOKS / "04-tube-energy-balance.ipynb", as_version=4)
    pages.adapt(notebook, binder, tmp_path)
    prose = "\n".join(cell.source for cell in notebook.cells)
    (notice,) = re.findall(r'(?s)<div class="hb-notice".*?</div>', prose)
    assert re.findall(r"https:[^>]*", notice) == ([binder] if binder else [])
    assert ("Binder" in notice) == bool(binder)
