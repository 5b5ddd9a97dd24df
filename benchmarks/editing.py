"""From a keystroke to its verdict on the page, in a project of 200 members, beside a one-member check.

Run `python benchmarks/editing.py`. It needs Chromium, and starts a service of its own on a free port.
"""

import shutil
import statistics
import sys
import tempfile
from pathlib import Path

from building import MEMBERS, generate
from frame import projects
from playwright.sync_api import Page, expect, sync_playwright
from service import COMMAND, connect, service
from timing import meets, process_seconds, show_time

SAMPLES = Path(__file__).parents[1] / "sample_projects"
EDITS = 11
# The field and its verdict. Playwright's search by label would slow every later change of the page.
PLACES = {
    "summary": ("riepilogo", '[aria-label="Altezza h, T1"]', 'tr:has([aria-label="Altezza h, T1"]) > td:last-child'),
    "member's page": ("elemento/0", '[data-field="SectionSpec.h"] input', ".live [role=status]"),
}
# The page's own clock runs from the keystroke to the first frame that has a verdict again.
TIMED_EDIT = """([selectors, text]) => new Promise((resolve) => {
    const [field, holder] = selectors.map((selector) => document.querySelector(selector));
    const start = performance.now();
    field.focus();
    field.value = text;
    field.dispatchEvent(new Event("input", {bubbles: true}));
    const isBack = () => /erificato/.test(holder.textContent);
    const look = () => (isBack() ? resolve(performance.now() - start) : requestAnimationFrame(look));
    requestAnimationFrame(look);
})"""


def edit_seconds(page: Page, selectors: list[str]) -> float:
    """The median of edits that each find the machine idle: the one before is saved, and every verdict is back."""
    times = []
    page.locator(selectors[0]).wait_for()
    for count in range(EDITS + 2):
        expect(page.locator(".menu .mark").nth(MEMBERS - 1)).to_be_attached()
        expect(page.locator(".state")).to_have_text("Salvato")
        times.append(page.evaluate(TIMED_EDIT, [selectors, str(60 + count)]) / 1000)
    return statistics.median(times[2:])  # each worker first reads the tables


def main() -> int:
    met, peer = [], process_seconds([*COMMAND, "check", str(SAMPLES / "ntc_beam.yaml")])
    show_time("one-member check, whole command", peer)
    with tempfile.TemporaryDirectory() as folder, service(Path(folder)) as (url, _), sync_playwright() as playwright:
        expect.set_options(timeout=120_000)
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        workspace = Path(folder)
        buildings = {
            "10,000 rows": generate(workspace / "rows", MEMBERS, 10_000),
            "12 load cases": generate(workspace / "cases", MEMBERS, cases=True),
            "a seismic frame": projects(workspace / "frame", cases=True)[1],
        }
        for name, path in buildings.items():
            with connect(url) as client:
                (project,) = (each for each in client.get("/page/projects").json() if workspace / each["file"] == path)
            for place, (address, *selectors) in PLACES.items():
                page.goto(f"{url}/#/progetto/{project['id']}/{address}")
                seconds = edit_seconds(page, selectors)
                show_time(f"{name}: an edit on the {place}", seconds)
                met.append(meets("over a one-member check", seconds / peer, 0.2, at_most=True))
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
