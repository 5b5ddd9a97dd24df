"""The application: its routes, its static page and its lifetime."""

import mimetypes
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, closing
from pathlib import Path

from fastapi import APIRouter, FastAPI
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles

from ..version import __version__
from .errors import answer_errors
from .guard import Guard
from .routes import api, documents, editor, importing, start
from .service import Service
from .settings import Settings
from .workspace.folder import Workspace

STATIC = Path(__file__).parent / "static"

# These routes change with the page that ships with them, so the published schema leaves them out.
page_router = APIRouter(prefix="/page")
for _module in (start, editor, importing, documents):
    page_router.include_router(_module.router)


def create_app(settings: Settings) -> FastAPI:
    workspace = Workspace(settings.workspace)

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        with closing(Service(settings, workspace)) as app.state.service:
            yield

    # FastAPI's own documentation pages load their scripts from the internet.
    app = FastAPI(
        title="calcreport",
        summary="Reinforced-concrete checks, written out as an Italian relazione di calcolo",
        version=__version__,
        docs_url=None,
        redoc_url=None,
        redirect_slashes=False,
        generate_unique_id_function=lambda route: route.name,
        lifespan=lifespan,
    )
    app.add_middleware(Guard, settings=settings)
    answer_errors(app)
    app.include_router(api.router)
    app.include_router(page_router, include_in_schema=False)
    mimetypes.add_type(
        "text/javascript", ".js"
    )  # the Windows registry may call it text/plain, which no module survives
    app.mount("/static", StaticFiles(directory=STATIC))

    @app.get("/", include_in_schema=False)
    async def page() -> FileResponse:
        return FileResponse(STATIC / "index.html")

    return app
