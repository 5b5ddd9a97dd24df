"""What an engineer does on the page, in the words that the page shows."""

import re

from playwright.sync_api import expect


def field(page, label):
    return page.get_by_label(label, exact=True)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def go(page, name):
    link = page.get_by_role("navigation", name="Progetto").get_by_role("link", name=re.compile(f"^{name}( |$)"))
    link.click()
    expect(link).to_have_attribute("aria-current", "page")


def choose_file(page, button, files):
    with page.expect_file_chooser() as chooser:
        press(page, button)
    chooser.value.set_files(files)


def text_file(name, text):
    return {"name": name, "mimeType": "text/plain", "buffer": text.encode()}


def download(page, button, folder):
    with page.expect_download() as started:
        press(page, button)
    path = folder / started.value.suggested_filename
    started.value.save_as(path)
    return path


def results(page):
    return page.get_by_role("complementary", name="Risultati")


def save(page):
    page.keyboard.press("Control+s")
    expect(page.get_by_text("Salvato", exact=True)).to_be_visible()


def verdict(page):
    return results(page).get_by_role("status")


def line(page, name):
    """A member's line in the summary."""
    return page.get_by_role("row").filter(has=page.get_by_role("link", name=name, exact=True))


def paste(page, cell, text):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    cell.focus()
    page.keyboard.press("Control+v")


class HeldSaves:
    """Keeps a page's saves on their way until they are let through."""

    def __init__(self, page):
        self._page, self._held, self._holds = page, [], True
        page.route("**/page/projects/*", self._take)

    def _take(self, route):
        if route.request.method == "PUT" and self._holds:
            self._held.append(route)
        else:
            route.continue_()

    def first(self):
        while not self._held:
            self._page.wait_for_timeout(20)
        return self._held.pop(0)

    def release(self):
        self._holds = False
        for route in self._held:
            route.continue_()


def drop_file(page, path):
    script = """([bytes, name]) => {
        const dragged = new DataTransfer();
        dragged.items.add(new File([Uint8Array.from(bytes)], name));
        return dragged;
    }"""
    dragged = page.evaluate_handle(script, [list(path.read_bytes()), path.name])
    page.dispatch_event(".drop", "drop", {"dataTransfer": dragged})
