"""A generated building's PDF: compact, beside the import of the libraries; and in full, beside one WeasyPrint process.

python benchmarks/large_report.py [--members 20] [--no-growth] [--whole]

One process needs over 3 MB a page, so the comparison is made on a tenth of the building unless --members says more.
"""

import argparse
import runpy
import sys
import tempfile
from pathlib import Path

import pikepdf
from processes import LIBRARIES, Run, watched
from timing import meets, show_time

import calcreport
from calcreport.report.document import contents_of
from calcreport.report.fonts import FONT_SCHEME, font_faces, font_path
from calcreport.report.options import Options
from calcreport.resources import SAMPLES

generate = runpy.run_path(str(SAMPLES / "building" / "generate.py"))["generate"]
ROWS_OF_A_MEMBER = 500
ONE_PROCESS = """
import sys, weasyprint
fonts = weasyprint.text.fonts.FontConfiguration()
weasyprint.HTML(sys.argv[1]).write_pdf(sys.argv[2], font_config=fonts, pdf_variant="pdf/a-3u")
"""
MANY_CORES = """
import loky, sys
from calcreport.cli.main import run
loky.cpu_count = lambda: 64
sys.exit(run())
"""


def pages_of(pdf: Path) -> int:
    with pikepdf.open(pdf) as document:
        return len(document.pages)


def show(label: str, run: Run, pdf: Path) -> Run:
    show_time(f"{label}: {pages_of(pdf)} pages, {run.megabytes:.0f} MB", run.seconds)
    return run


def build(label: str, project: Path, detail: str, program: tuple[str, str] = ("-m", "calcreport")) -> Run:
    """The whole command: it also reads, checks, draws and records."""
    run = watched((sys.executable, *program, "build", project, "--detail", detail))
    return show(label, run, project.with_suffix(".pdf"))


def compact_building(folder: Path, growth: bool) -> list[bool]:
    project = generate(folder / "200", 200, 200 * ROWS_OF_A_MEMBER)
    libraries, base = watched(LIBRARIES, 5), build("compact, 200 members", project, "compact")
    show_time("import of the five libraries", libraries.seconds)
    crowded = build("the same, as on 64 cores", project, "compact", ("-c", MANY_CORES))
    met = [
        meets("compact, 200 members", pages_of(project.with_suffix(".pdf")), 260, at_most=True, unit="pages"),
        meets("compact, over the import", base.seconds / libraries.seconds, 35, at_most=True),
        meets("compact, peak memory", max(base.megabytes, crowded.megabytes), 1000, at_most=True, unit="MB"),
    ]
    if growth:
        large = build("compact, 2000 members", generate(folder / "2000", 2000, 2000 * ROWS_OF_A_MEMBER), "compact")
        met.append(meets("ten times the members: time", large.seconds / base.seconds, 10, at_most=True))
        met.append(meets("ten times the members: memory", large.megabytes / base.megabytes, 10, at_most=True))
    return met


def one_process(project: Path) -> Run:
    """WeasyPrint is handed finished HTML, figures included."""
    contents = contents_of(calcreport.check(calcreport.load(project)), Options())
    faces = font_faces(inline=False).replace(FONT_SCHEME, font_path("STIXGeneral").parent.as_uri() + "/")
    html = contents.frame.html([*contents.front({}), *contents.blocks], "whole")
    page, pdf = project.with_name("whole.html"), project.with_name("whole.pdf")
    page.write_text(html.replace("<style>", "<style>" + faces.replace('")', '.ttf")'), 1), "utf-8")
    return show("one WeasyPrint process", watched((sys.executable, "-c", ONE_PROCESS, page, pdf)), pdf)


def main(members: int, growth: bool, whole: bool, folder: Path) -> bool:
    project = generate(folder / "full", members, members * ROWS_OF_A_MEMBER)
    peer, ours = one_process(project), build(f"build, {members} members", project, "governing")
    met = [
        meets("in parts, over one process", ours.seconds / peer.seconds, 0.65, at_most=True),
        meets("in parts, peak memory of all processes", ours.megabytes, 1000, at_most=True, unit="MB"),
    ]
    met += compact_building(folder, growth)
    if whole:
        run = build("build, 200 members", generate(folder / "whole", 200, 200 * ROWS_OF_A_MEMBER), "governing")
        met.append(meets("200 members in full: peak memory", run.megabytes, 1000, at_most=True, unit="MB"))
    return all(met)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Times `calcreport build` on a generated building.")
    parser.add_argument("--members", type=int, default=20)
    parser.add_argument("--no-growth", action="store_true", help="leave out the 2000 members")
    parser.add_argument("--whole", action="store_true", help="add the 200 members in full: about 2000 pages")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(0 if main(arguments.members, not arguments.no_growth, arguments.whole, Path(scratch)) else 1)
