"""Users' texts, pictures and templates: they stay text, and what cannot be used is refused."""

import http.server
import io
import subprocess
import sys
import threading

import pikepdf
import pytest
from report.pdfs import BEAM, html_of, page_texts, picture, result_of

import calcreport
from calcreport.resources import SAMPLES, TEMPLATES

AWKWARD = '<b>&amp; "} $x$ {{ 7*7 }}</style>'


def problems_of(work):
    with pytest.raises(calcreport.InputError) as refused:
        work()
    return refused.value.problems


def test_markup_in_a_text_is_printed_as_typed():
    span = {"length": "5 m", "self_weight": "add", "loads": [{"name": AWKWARD, "type": "G1", "q": "5 kN/m"}]}
    actions = [{"name": AWKWARD, "state": "uls", "M": "90 kNm"}]
    member = BEAM | {"id": AWKWARD, "description": AWKWARD, "span": span, "actions": actions}
    result = result_of([member], title=AWKWARD, author=AWKWARD, description="<script>1</script>")
    text = " ".join(page_texts(calcreport.render(result)))
    for place in ("Redatto", "Trave", "Azione:"):
        assert f"{place} {AWKWARD}" in text
    assert "<script>1</script>" in text
    page = calcreport.render(result, format="html").decode()
    assert page.count("</style>") == 1
    assert "<script" not in page


def test_every_character_that_cannot_be_printed_is_refused_with_its_place():
    problems = problems_of(lambda: html_of([BEAM | {"description": "梁"}], author="Ing. 🙂", judgement="&#x1F600;"))
    assert {(problem.member, problem.path) for problem in problems} == {
        (None, "report.author"),
        (None, "report.judgement"),
        ("T1", "description"),
    }
    assert "U+1F642" in problems[0].say()


def test_european_names_and_engineering_signs_are_printed():
    name = "Ștefan Łukasz Çelik Müller Дарья Ø ⌀ m⁴ €"
    assert name in page_texts(calcreport.build(result_of(author=name), detail="summary").pdf)[0]


@pytest.mark.parametrize("source", ["manca.png", "../fuori.png", "/fuori.png", "http://127.0.0.1:9/a.png", "testo.png"])
def test_a_picture_must_be_an_image_in_the_projects_folder(source):
    (problem,) = problems_of(lambda: result_of(files={"testo.png": b"no"}, description=f"![a]({source})"))
    assert problem.path == "report.description"


@pytest.mark.parametrize("written", ["2026-12-01", "2026/12/1", "1/12/2026", "01.12.2026"])
def test_a_date_is_read_with_the_day_or_the_year_first(written):
    assert "01/12/2026" in html_of(date=written)


def test_a_missing_text_file_is_refused_rather_than_printed_as_its_name():
    (problem,) = problems_of(lambda: result_of(judgement="giudizio.md"))
    assert "giudizio.md" in problem.say()


@pytest.mark.parametrize(("mode", "kind"), [("RGBA", "PNG"), ("P", "PNG"), ("I;16", "PNG"), ("CMYK", "JPEG")])
def test_a_logo_of_any_mode_becomes_opaque_rgb(mode, kind):
    pdf = calcreport.build(result_of(files={"logo": picture(mode, kind)}, logo="logo"), detail="summary").pdf
    with pikepdf.open(io.BytesIO(pdf)) as document:
        images = [item for item in document.objects if isinstance(item, pikepdf.Stream) and "/Width" in item]
        assert {(str(image.ColorSpace), "/SMask" in image) for image in images} == {("/DeviceRGB", False)}


def test_a_users_template_replaces_ours(tmp_path):
    (tmp_path / "footer.html").write_text("Studio {{ report.author }}", "utf-8-sig")
    (tmp_path / "custom.css").write_text("h1 { color: teal }")
    page = html_of(templates=tmp_path, author="A & B")
    assert '<div id="footer">Studio A &amp; B</div>' in page
    assert "color: teal" in page


def test_a_users_template_may_stand_in_a_folder_like_ours_and_use_our_macros(tmp_path):
    (tmp_path / "page").mkdir()
    (tmp_path / "page" / "footer.html").write_text(
        '{% from "facts.html" import facts %}{{ facts([("Sede", "Roma")]) }}'
    )
    assert "<td>Sede</td><td>Roma</td>" in html_of(templates=tmp_path)


def test_no_two_templates_share_the_bare_name_that_they_go_by():
    names = [path.name for path in TEMPLATES.rglob("*") if path.is_file()]
    assert len(set(names)) == len(names) > 40


@pytest.mark.parametrize("mistake", ["{% if %}", "{{ report.autore }}", "{{ report.__class__.__mro__ }}"])
def test_a_broken_template_is_refused_with_its_line(tmp_path, mistake):
    (tmp_path / "footer.html").write_text(f"riga\n{mistake}")
    (problem,) = problems_of(lambda: html_of(templates=tmp_path))
    assert (problem.file, problem.line) == (str(tmp_path / "footer.html"), 2)


def test_a_missing_folder_of_templates_is_refused(tmp_path):
    (problem,) = problems_of(lambda: html_of(templates=tmp_path / "manca"))
    assert "no such folder" in problem.say()


def test_rendering_reads_no_other_file_and_no_address(tmp_path):
    asked = []

    class Recorder(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    (tmp_path / "own.png").write_bytes(picture())
    with http.server.HTTPServer(("127.0.0.1", 0), Recorder) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        urls = (f"http://127.0.0.1:{server.server_port}/a.png", (tmp_path / "own.png").as_uri())
        (tmp_path / "footer.html").write_text("".join(f'<img src="{url}">' for url in urls))
        pdf = calcreport.build(result_of(), detail="summary", templates=tmp_path).pdf
        server.shutdown()
    assert asked == []
    assert b"/Image" not in pdf


def test_without_pango_html_works_and_a_pdf_says_what_to_install(tmp_path):
    (tmp_path / "weasyprint.py").write_text("raise OSError('cannot load library pango')")
    start = f"import sys; sys.path.insert(0, {str(tmp_path)!r}); from calcreport.cli.main import main; sys.exit(main())"

    def run(*arguments):
        return subprocess.run([sys.executable, "-c", start, *map(str, arguments)], capture_output=True, text=True)

    build = ("build", SAMPLES / "ntc_beam.yaml", "--detail", "summary", "-o")
    assert run(*build, tmp_path / "a.html").returncode == 0
    refused, doctor = run(*build, tmp_path / "a.pdf"), run("doctor")
    assert (refused.returncode, doctor.returncode) == (3, 3)
    assert "libpango-1.0-0" in refused.stderr
    assert "libpango-1.0-0" in doctor.stdout
    assert not (tmp_path / "a.pdf").exists()
