import shutil

import httpx
import pytest
from fastapi import FastAPI
from playwright.sync_api import expect, sync_playwright
from web.projects import SHEET
from web.running import PATIENCE, serving

from calcreport.web.app import page_router
from calcreport.web.settings import Settings


@pytest.fixture(scope="package")
def running(tmp_path_factory):
    with serving(Settings(tmp_path_factory.mktemp("workspace"), workers=1, waiting_reports=2)) as running:
        yield running


@pytest.fixture
def client(running):
    with httpx.Client(base_url=running.url, timeout=PATIENCE, trust_env=False) as client:
        yield client


@pytest.fixture
def stored(running):
    """Puts a project in the workspace, and gives its id and its path."""

    def store(text=SHEET, files=None):
        workspace = running.service.workspace
        path = workspace.create("prova", text.encode(), files or {})
        return workspace.id_of(path), path

    return store


@pytest.fixture
def edit(page, running, stored):
    """Opens a project on the page, and gives its path."""

    def open_project(text=SHEET, files=None, at=""):
        project_id, path = stored(text, {name: content.encode() for name, content in (files or {}).items()})
        page.goto(f"{running.url}/#/progetto/{project_id}/{at}")
        return path

    return open_project


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium")
    if chromium is None:
        pytest.fail("the page's tests need Chromium: apt-get install chromium")
    expect.set_options(timeout=1000 * PATIENCE)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def page(browser):
    """A laptop's screen. The test fails if a script throws, breaks the content policy or asks another host."""
    context = browser.new_context(viewport={"width": 1366, "height": 768})
    context.set_default_timeout(1000 * PATIENCE)
    faults = []
    context.on("weberror", lambda error: faults.append(error.error))
    context.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
    context.on(
        "request",
        lambda sent: sent.url.startswith("http") and "//127.0.0.1:" not in sent.url and faults.append(sent.url),
    )
    yield context.new_page()
    for page in context.pages:
        page.unroute_all(behavior="ignoreErrors")
    context.close()
    assert faults == []


@pytest.fixture(scope="package")
def page_schema():
    """The page's own routes, which the service does not publish."""
    app = FastAPI()
    app.include_router(page_router)
    return app.openapi()
