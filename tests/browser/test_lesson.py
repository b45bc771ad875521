"""A student's evening with one lesson, in real JupyterLab."""

from playwright.sync_api import expect

from lab_driver import Notebook, drag

LESSON = "04-tube-energy-balance.ipynb"


def pixels(picture):
    """What a picture shows. Its address would change even if the same one were sent again."""
    return picture.evaluate(
        """async img => {
            await img.decode();
            const canvas = document.createElement("canvas");
            [canvas.width, canvas.height] = [img.naturalWidth, img.naturalHeight];
            canvas.getContext("2d").drawImage(img, 0, 0);
            return canvas.toDataURL();
        }"""
    )


def move_a_slider(notebook, index):
    explorer = notebook.cell(index).locator(".hb-explorer").first
    picture, handle = explorer.locator("img").first, explorer.get_by_role("slider").first
    # A cell that has just scrolled into view is still being drawn, and may drop a key press.
    expect(handle).to_be_visible()
    notebook.wait_until_drawn()
    notebook.wait_until_idle()
    before, address = pixels(picture), picture.get_attribute("src")
    start = handle.get_attribute("aria-valuenow")
    handle.press("ArrowLeft" if start == handle.get_attribute("aria-valuemax") else "ArrowRight")
    expect(handle).not_to_have_attribute("aria-valuenow", start)
    expect(picture).not_to_have_attribute("src", address)
    assert pixels(picture) != before


def answer_wrongly_then_rightly(notebook):
    sources = notebook.sources()
    posed = next(i for i, text in enumerate(sources) if 'hb.exercise("tube-length"' in text)
    index = next(i for i in range(posed, len(sources)) if "p1.check(" in sources[i])
    expect(notebook.cell(index).locator(".hb-verdict.hb-unanswered")).to_be_visible()

    cell = notebook.type_and_run(index, 'p1.check(length=Q("15.8 m"))')
    expect(cell.locator(".hb-verdict.hb-wrong")).to_be_visible()
    expect(cell.locator(".hb-verdict")).not_to_contain_text("7.9")

    cell = notebook.type_and_run(index, 'p1.check(length=Q("7.9 m"))')
    expect(cell.locator(".hb-verdict.hb-correct")).to_be_visible()
    return index


def test_a_lesson_is_worked_saved_and_reopened(server, page):
    notebook = Notebook(page, server, LESSON)
    notebook.run_all()
    explorers = notebook.cells_with_widgets()
    assert explorers
    move_a_slider(notebook, explorers[0])
    answer = answer_wrongly_then_rightly(notebook)
    assert notebook.problems() == []

    notebook.save()
    first_kernel = notebook.kernel_id()
    notebook.shut_down_kernel()
    assert "jupyter.widget" not in (server.root / LESSON).read_text(encoding="utf-8")

    notebook = Notebook(page, server, LESSON)
    assert notebook.kernel_id() != first_kernel
    for index in explorers:
        picture = notebook.cell(index).locator(".jp-RenderedImage img").first
        expect(picture).to_be_visible()
        assert picture.evaluate("img => img.decode().then(() => img.naturalWidth)") > 300
    expect(notebook.cell(answer).locator(".hb-verdict.hb-correct")).to_be_visible()
    assert notebook.problems() == []


def test_a_student_goes_straight_to_an_exercise_and_each_slip_gets_one_line(server, page):
    notebook = Notebook(page, server, LESSON)
    index, source = next(each for each in enumerate(notebook.sources()) if "p1.check(" in each[1])
    head = source.partition("# For example")[0] + "g = p1.given\n"

    def reply_to(typed):
        outputs = notebook.type_and_run(index, head + typed).locator(".jp-OutputArea-output")
        notebook.wait_until_idle()
        return outputs

    heat = "g.mass_flow * g.cp * (g.T_out - g.T_in)"
    slips = {
        "p1.check(length=7.9 m)": 'Q("7.9 m")',
        "T_mean = (g.T_in + g.T_out) / 2": '.to("K")',
        "area = pi * g.diameter^2 / 4": "**",
        f'Q = {heat}\np1.check(length=Q("6 m"))': "Q was overwritten",
        "p1.hint": "p1.hint()",
    }
    notebook.run(index)
    expect(notebook.cell(index).locator(".hb-unanswered")).to_be_visible()
    for typed, advice in slips.items():
        reply = reply_to(typed)
        expect(reply).to_contain_text([advice])
        assert len("\n".join(reply.all_inner_texts()).strip().splitlines()) == 1, typed

    radius = f"p1.check(length={heat} / (g.flux * pi * g.diameter / 2))"
    expect(reply_to(radius).locator(".hb-wrong")).to_contain_text("radius")
    expect(reply_to(f"p1.step(q={heat})").locator(".hb-correct")).to_be_visible()
    expect(reply_to('p1.check(length=Q("7.9 m"))').locator(".hb-correct")).to_be_visible()
    assert notebook.problems() == []


def test_a_drag_is_followed_without_flicker_and_ends_on_the_last_value(server, page):
    notebook = Notebook(page, server, "00-start-here.ipynb")
    notebook.run_all()
    explorer = notebook.cell(notebook.cells_with_widgets()[0]).locator(".hb-explorer")
    picture = explorer.locator("img")
    notebook.wait_until_drawn()
    first = pixels(picture)

    log = drag(page, explorer)
    assert log["pictures"][0] < log["input"], "nothing was drawn until the drag had ended"
    assert len(set(log["heights"])) == 1
    expect(explorer.locator(".widget-readout").first).to_have_text("30 W/(m²·K)")
    expect(explorer).to_contain_text("loses 150 W")

    explorer.get_by_role("button", name="Reset").press("Enter")
    expect(explorer).to_contain_text("loses 50 W")
    notebook.wait_until_drawn()
    assert pixels(picture) == first


def test_every_kind_of_control_works_from_the_keyboard(server, page):
    notebook = Notebook(page, server, "09-overall-coefficient.ipynb")
    notebook.run_all()
    explorer = notebook.cell(notebook.cells_with_widgets()[0]).locator(".hb-explorer")
    caption = explorer.locator(".widget-html-content").last
    notebook.wait_until_drawn()
    expect(caption).to_contain_text("57.3")
    seen = [caption.inner_text()]
    explorer.get_by_role("slider").first.focus()
    for keys in (["End"], ["Tab", "End"], ["Tab", "Space", "ArrowDown", "Enter"], ["Tab", "Enter"]):
        for key in keys:
            page.keyboard.press(key, delay=300)
        expect(caption).not_to_have_text(seen[-1])
        seen.append(caption.inner_text())
    assert seen[-1] == seen[0]


def test_a_line_of_working_never_ends_on_part_of_a_sum(server, page):
    notebook = Notebook(page, server, "00-start-here.ipynb")
    notebook.run(1 + next(n for n, each in enumerate(notebook.sources()) if "## Run a" in each))
    index = next(n for n, each in enumerate(notebook.sources()) if each.startswith("%%working"))
    typed = "%%working\nNu = hb.correlations.churchill_bernstein(Re=123456, Pr=0.7)"
    sides = notebook.type_and_run(index, typed).locator(".jp-OutputArea mjx-container")
    expect(sides).to_have_count(4)
    notebook.wait_until_drawn()
    formula, numbers = (sides.nth(n).bounding_box() for n in (1, 2))
    assert numbers["y"] > formula["y"] + formula["height"] / 2, "the numbers should not fit beside"
    assert numbers["x"] < formula["x"]
