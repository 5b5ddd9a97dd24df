import gc

import pytest

# As the command does: most objects here last, and collecting often would only walk them again.
gc.set_threshold(200_000, 20)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Under `--dist loadgroup` a file stays in one process, and so do all those that need the costly corpus."""
    of_the_corpus = {item.path for item in items if "corpus" in item.fixturenames}
    for item in items:
        item.add_marker(pytest.mark.xdist_group("corpus" if item.path in of_the_corpus else item.module.__name__))
