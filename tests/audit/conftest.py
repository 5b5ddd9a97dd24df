from functools import cache
from types import SimpleNamespace

import pytest
from audit.pki import PASSPHRASE, identity
from audit.samples import PROJECT, result_of

import calcreport
from calcreport.cli.main import main
from calcreport.report import draft

_remembered = cache(draft.lay_out)


@pytest.fixture
def _pages_laid_out_once(monkeypatch):
    """Most tests are about what happens to pages once they are made."""
    monkeypatch.setattr(draft, "lay_out", _remembered)


@pytest.fixture
def report(_pages_laid_out_once):
    return calcreport.build(result_of())


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """The current folder, with the sample project in it as trave.yaml."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "trave.yaml").write_text(PROJECT, "utf-8")
    return tmp_path


@pytest.fixture
def run(folder, monkeypatch, capsys, _pages_laid_out_once):
    monkeypatch.setenv("LC_ALL", "C")
    monkeypatch.setenv("CALCREPORT_DEBUG", "1")
    monkeypatch.setenv("CALCREPORT_PASSPHRASE", PASSPHRASE)

    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    return run


@pytest.fixture(scope="session")
def pki(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pki")
    root = identity(folder, "Autorità di prova", use="key_cert_sign", days=(-100, 100))
    return SimpleNamespace(
        folder=folder,
        root=root,
        other_root=identity(folder, "Altra autorità", use="key_cert_sign", elliptic=True),
        author=identity(folder, "Progettista di prova", root),
        checker=identity(folder, "Revisore di prova", root, elliptic=True, use="digital_signature"),
        expired=identity(folder, "Certificato scaduto", root, days=(-30, -10), elliptic=True),
        clock=identity(folder, "Marcatura di prova", root, use="digital_signature", stamps=True),
    )
