"""The commands for homework and progress.

Each imports what it needs when it runs, so that `heatbook lab` does not wait for pint.
"""

import argparse
from collections.abc import Callable
from itertools import groupby
from typing import Any

from heatbook.cli.paths import typed_path
from heatbook.lab.copying import default_folder


def add_commands(commands: Any) -> None:
    def add(run: Callable[[argparse.Namespace], None], own: bool = False) -> Any:
        text = run.__doc__ or ""
        parser = commands.add_parser(run.__name__[1:], help=text.split("\n")[0], description=text)
        parser.set_defaults(run=run)
        if own:
            what = "a Python file of your own problems"
            parser.add_argument("--problems", metavar="FILE", type=typed_path, help=what)
        return parser.add_argument

    add(_problems, own=True)

    argument = add(_assign, own=True)
    argument("name", metavar="NAME", help="hw1 writes hw1.ipynb; a folder may come before it")
    argument("names", metavar="PROBLEM", nargs="+", help="as `heatbook problems` lists them")

    argument = add(_link)
    argument("repository", metavar="REPO_URL", help="your public copy, or a page of it")
    argument("notebook", metavar="NOTEBOOK", nargs="?", help="its path there; default: lesson 00")
    argument("--hub", metavar="URL", help="a JupyterHub with nbgitpuller, in place of Binder")
    argument("--branch", metavar="NAME", help="default: the page's, or the default branch")

    argument = add(_progress)
    argument("folder", metavar="DIR", nargs="?", type=typed_path, help="default: as for `lab`")


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"


def _problems(args: argparse.Namespace) -> None:
    """list the problems that can be set, by topic"""
    from heatbook.exercises.catalogue import lessons, newest, own_problems

    topics = lessons()
    if args.problems:
        topics[str(args.problems)] = list(map(newest, own_problems(args.problems).values()))
    width = max(len(problem.name) for problems in topics.values() for problem in problems)
    for topic, problems in topics.items():
        print(topic)
        for problem in problems:
            versions = (
                f"{problem.versions} versions" if problem.versions > 1 else "the same for all"
            )
            marks = _count(len(problem.parts), "mark")
            print(f"  {problem.name:{width}}  {problem.title} ({marks}, {versions})")
        print()
    print("Set some with: heatbook assign hw1 tube-length sine-hot-spot")


def _assign(args: argparse.Namespace) -> None:
    """write a homework notebook"""
    from heatbook.homework.assignment import assign

    path = typed_path(f"{args.name.removesuffix('.ipynb')}.ipynb")
    assignment = assign(path, args.names, args.problems)
    size = _count(len(assignment.problems), "problem")
    print(f"Wrote {path}: {size}, {_count(assignment.max_score, 'mark')}.")
    own = f' --problems "{args.problems}"' if args.problems else ""
    if own:
        print(f"Students need {args.problems.name} in the same folder as the notebook.")
    print(f'Keep it, and mark with: heatbook grade "{path}" SUBMISSIONS{own}')


def _link(args: argparse.Namespace) -> None:
    """print the link that opens a notebook on Binder or a JupyterHub"""
    from heatbook.homework.links import link

    print(link(args.repository, args.notebook, args.hub, args.branch))


def _progress(args: argparse.Namespace) -> None:
    """show which exercises are done in your saved notebooks, and what to do next"""
    from heatbook.homework.progress import next_step, progress, to_practise

    steps, faults = progress(args.folder or default_folder())
    width = max(len(step.lesson) for step in steps)
    for lesson, group in groupby(steps, lambda step: step.lesson):
        mine = list(group)
        boxes = "".join("#" if s.done else "?" if s.score.attempted else "." for s in mine)
        print(f"{lesson:{width}}  {sum(s.done for s in mine)} of {len(mine)}  {boxes}")
    print(f"\n{sum(s.done for s in steps)} of {len(steps)} done (# done, ? tried, . not tried).")
    for fault in faults:
        print(f"Not read: {fault}")
    for made in to_practise(steps)[:3]:
        again, said = max(made, key=lambda pair: pair[0].problem.versions > 1)
        where = ", ".join(dict.fromkeys(each.problem.name for each, _ in made))
        print(f"To practise, from {where}:\n  {said}")
        if again.problem.versions > 1:
            print(f"  For new numbers, run p = hb.exercise({again.problem.asked_for}, fresh=True)")
        else:
            print(f"  Go back to {again.lesson}.ipynb, exercise {again.number}.")
    if step := next_step(steps):
        print(f"Next: {step.lesson}.ipynb, exercise {step.number}: {step.problem.title}")
        for line in step.score.lines:
            print(f"  {line}")
        print("Only saved checks count, so save a notebook before you look here.")
    else:
        print(
            "The course is complete. The sets in homework/ give you fresh numbers to practise on."
        )
