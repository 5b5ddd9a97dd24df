"""Short seeded schemathesis runs against the loopback service."""

import pytest
import schemathesis
from hypothesis import HealthCheck, given, seed, settings
from hypothesis import strategies as st
from schemathesis.checks import not_a_server_error
from web.projects import TABLE, WITH_TABLE
from web.running import PATIENCE, serving

from calcreport.web.settings import Settings


@pytest.fixture(scope="module")
def target(tmp_path_factory):
    """A service of its own, with queues long enough that an answer of 503 would be a fault."""
    with serving(Settings(tmp_path_factory.mktemp("fuzzed"), workers=1, waiting_reports=1000)) as running:
        yield running


def exercise(document, url, **fixed):
    """Returns the statuses that were seen."""
    statuses = set()
    operations = [found.ok() for found in schemathesis.openapi.from_dict(document).get_all_operations()]
    # These take the project away from the others.
    for operation in sorted(operations, key=lambda each: each.method == "delete" or each.path.endswith("/name")):
        known = {name: value for name, value in fixed.items() if f"{{{name}}}" in operation.path}
        cases = st.one_of(operation.as_strategy(mode) for mode in schemathesis.GenerationMode)

        @seed(2018)
        @settings(max_examples=12, deadline=None, database=None, suppress_health_check=list(HealthCheck))
        @given(cases, st.just(known))
        def call(case, known):
            case.path_parameters.update(known)
            statuses.add(
                case.call_and_validate(base_url=url, checks=[not_a_server_error], timeout=PATIENCE).status_code
            )

        call()
    return statuses


def test_the_published_api_never_answers_5xx(target):
    document = schemathesis.openapi.from_url(f"{target.url}/openapi.json").raw_schema
    assert exercise(document, target.url) >= {200, 202, 404, 422}


def test_the_pages_routes_never_answer_5xx(target, page_schema):
    workspace = target.service.workspace
    path = workspace.create("prova", WITH_TABLE.encode(), {"forze.csv": TABLE.encode()})
    assert exercise(page_schema, target.url, project_id=workspace.id_of(path)) >= {200, 201, 202, 409, 422}
