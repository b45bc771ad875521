"""Build the lessons and docs into a static site."""

import argparse
import os
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor, as_completed
from multiprocessing import get_context
from pathlib import Path

from nbformat import NotebookNode
from sphinx.cmd.build import build_main

from book import folder, lesson, pages
from heatbook.errors import InputError
from heatbook.homework.links import link
from heatbook.lessons import Lesson


def options(argv: list[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="make book", description=__doc__)
    add = parser.add_argument
    add("lessons", nargs="*", metavar="LESSON", help="a number or a notebook; by default, all")
    add("--out", type=Path, default=pages.ROOT / "build" / "book", help="by default, build/book")
    add("--repository", help="its web address, to link each lesson to itself on Binder")
    add("--branch", help="the branch that Binder opens; by default, the repository's own")
    add("--jobs", type=int, default=min(os.cpu_count() or 1, 4), help="lessons to run at once")
    chosen = parser.parse_intermixed_args(argv)
    if chosen.jobs < 1:
        parser.error("--jobs must be 1 or more")
    if chosen.branch and not chosen.repository:
        parser.error("--branch needs --repository")
    return chosen


def run_lessons(lessons: list[Lesson], site: Path, jobs: int) -> dict[Lesson, NotebookNode]:
    done = {}
    with ProcessPoolExecutor(jobs, get_context("spawn")) as pool:
        running = {
            pool.submit(lesson.prepare, pages.NOTEBOOKS / each.notebook, site): each
            for each in lessons
        }
        try:
            for future in as_completed(running):
                each = running[future]
                if error := future.exception():
                    raise InputError(f"{each.notebook} failed: {error}")
                done[each] = future.result()
                print(f"[{len(done)}/{len(lessons)}] {each.name}", flush=True)
        finally:
            pool.shutdown(cancel_futures=True)
    return {each: done[each] for each in lessons}


def build(chosen: argparse.Namespace) -> int:
    """Returns the site's size in bytes. Whatever can be refused is, before any lesson runs."""
    lessons = pages.select(chosen.lessons)
    binder = {
        path: link(chosen.repository, path, branch=chosen.branch)
        for path in (pages.notebook_paths() if chosen.repository else [])
    }
    folder.check(chosen.out)
    pages.check_links(lessons)
    with tempfile.TemporaryDirectory(prefix="heatbook-") as scratch:
        source, site, cache = (Path(scratch, name) for name in ("source", "site", "cache"))
        site.mkdir()
        print(f"Running the lessons and drawing their explorers, {chosen.jobs} at a time")
        pages.write(run_lessons(lessons, site, chosen.jobs), binder, source, site)
        places = ["-c", Path(__file__).parent, "-d", cache, source, site]
        if build_main(["-q", "-W", "-b", "html", *map(str, places)]):
            raise InputError(f"Sphinx found the faults above, so {chosen.out} is unchanged.")
        return folder.replace(chosen.out, site)


def main(argv: list[str] | None = None) -> None:
    chosen, start = options(argv), time.monotonic()
    try:
        size = build(chosen)
    except (InputError, OSError) as error:
        sys.exit(str(error))
    front = (chosen.out / "index.html").resolve().as_uri()
    print(f"Built {size / 1e6:.0f} MB in {time.monotonic() - start:.0f} s. Open {front}")


if __name__ == "__main__":
    main()
