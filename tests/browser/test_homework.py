"""From setting a homework to the gradebook, with the student in real JupyterLab."""

import csv
import re
import shutil
import zipfile
from pathlib import Path

from playwright.sync_api import expect

from heatbook import cli
from lab_driver import Notebook
from lab_server import lab_server
from simulated_exports import Enrolled, export

WORKING = (
    "g = p1.given\nL = g.mass_flow * g.cp * (g.T_out - g.T_in) / (g.flux * 3.1416 * g.diameter)"
)


def test_an_id_is_typed_and_only_single_cells_are_run(server, page):
    notebook = Notebook(page, server, "homework/tubes.ipynb")
    first, _, stating, working, answer = notebook.sources()[1:6]
    notebook.run(5)
    expect(notebook.cell(5)).to_contain_text("The first code cell has not been run")

    notebook.type_and_run(1, first.replace('""', '"s_1"'))
    expect(notebook.cell(3)).to_contain_text("Your numbers are not here yet")
    expect(notebook.cell(3).locator("details p").first).to_be_hidden()
    cell = notebook.type_and_run(4, f"{working}\n{WORKING}")
    expect(cell).to_contain_text("Numbers for the ID s_1.")
    cell = notebook.type_and_run(5, answer.replace("...", "L"))
    expect(cell.locator(".hb-correct")).to_be_visible()

    notebook.type_and_run(1, first.replace('""', '"s2"'))
    cell = notebook.type_and_run(5, "p1.check(length=L)")
    expect(cell).to_contain_text("from before you gave this ID")
    expect(notebook.type_and_run(3, stating)).to_contain_text("Numbers for the ID s2.")


def test_assign_answer_save_carry_on_and_grade(server, page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    cli.main(["assign", "hw1", "tube-length", "stirred-tube", "cooled-air-tube"])
    shutil.copy("hw1.ipynb", server.root)

    notebook = Notebook(page, server, "hw1.ipynb")
    notebook.run_all()
    expect(notebook.cell(1).locator(".hb-wrong")).to_contain_text("your ID is missing")
    notebook.type_and_run(1, notebook.sources()[1].replace('""', '" S1234"'))
    notebook.run_all()
    notebook.type_and_run(4, WORKING)
    expect(notebook.type_and_run(5, "p1.check(length=2 * L)")).to_contain_text("radius")
    expect(notebook.type_and_run(5, "p1.check(length=L)").locator(".hb-correct")).to_be_visible()
    notebook.type_and_run(8, "an_error_in_the_working")
    notebook.save()

    # A new Binder has nothing but the file that the student downloaded.
    (tmp_path / "tomorrow").mkdir()
    handed_in = shutil.copy(server.root / "hw1.ipynb", tmp_path / "tomorrow" / "hw1 (1).ipynb")
    with lab_server(tmp_path / "tomorrow") as another:
        notebook = Notebook(page, another, "hw1 (1).ipynb")
        notebook.run_all()
        drop = "g.flux_drawn * 3.1416 * g.diameter * g.length / (g.mass_flow * g.cp)"
        notebook.type_and_run(12, f"g = p3.given\ndrop = {drop}")
        notebook.type_and_run(13, "p3.check(T_out=g.T_in - drop, T_wall_out='500 °C')")
        notebook.run_all()
        expect(notebook.cell(15)).to_contain_text("hw1, S1234: 2 of 4 marks so far")
        notebook.save()

    cli.main(["grade", "hw1.ipynb", str(handed_in), "--out", "grades.csv"])
    with open("grades.csv", encoding="utf-8-sig") as file:
        assert list(csv.reader(file))[1:] == [["S1234", "2", "4", "1", "0", "1", ""]]


def test_from_assigning_to_the_file_that_canvas_imports(server, page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    cli.main(["assign", "hw2", "tube-length:3", "stirred-tube", "cooled-air-tube"])
    shutil.copy("hw2.ipynb", server.root)

    notebook = Notebook(page, server, "hw2.ipynb")
    notebook.type_and_run(1, notebook.sources()[1].replace('""', '"00417"'))
    notebook.run_all()
    notebook.type_and_run(4, WORKING)
    expect(notebook.type_and_run(5, "p1.check(length=2 * L)")).to_contain_text("radius")
    expect(notebook.type_and_run(5, "p1.check(length=L)").locator(".hb-correct")).to_be_visible()
    options = notebook.cell(7).inner_text()
    letter = re.search(r"([a-d])\W+The fluid leaves at the same .* is cooler", options)[1]
    notebook.type_and_run(9, f'p2.check(choice="{letter}")')
    notebook.command("notebook:clear-cell-output")
    drop = "g.flux_drawn * pi * g.diameter * g.length / (g.mass_flow * g.cp)"
    notebook.type_and_run(13, f"%%capture\ng = p3.given\np3.check(T_out=g.T_in - {drop})")
    expect(notebook.cell(15)).to_contain_text("hw2, 00417: 5 of 6 marks so far")
    notebook.save()

    with zipfile.ZipFile("submissions.zip", "w") as download:
        download.write(server.root / "hw2.ipynb", "onesimulated_LATE_7001_90001_hw2.ipynb")
    people = [
        Enrolled("Simulated", "One", "00417", "one", 7001),
        Enrolled("Simulated", "Two", "00418", "two", 7002),
    ]
    before = export("canvas", people, "hw2", most=12)
    Path("export.csv").write_bytes(before)
    cli.main(["grade", "hw2.ipynb", "submissions.zip", "--gradebook", "export.csv"])
    filled = before.replace(b"one,Simulated class,17.50,,", b"one,Simulated class,17.50,10,")
    assert Path("grades-import.csv").read_bytes() == filled != before
    assert "radius" in Path("grades-report.html").read_text(encoding="utf-8")
    with zipfile.ZipFile("grades-feedback.zip") as feedback:
        (name,) = feedback.namelist()
        assert re.findall(r"_(\d+)", name)[:2] == ["7001", "90001"]
