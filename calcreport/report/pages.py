"""Blocks as one HTML document, inside the header and the footer that every page has."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from markupsafe import Markup

from ..codes.design_code import DesignCode
from ..codes.materials import Factors
from ..inputs.schema.report_spec import ReportSpec
from .content.blocks import Block
from .environment import Templates
from .fonts import font_faces
from .options import SIGNATURE_BOXES, Options

# A `part` is bound with others, so its page numbers are printed on it afterwards.
Medium = Literal["browser", "whole", "part"]


@dataclass(frozen=True)
class Frame:
    """What every part of a report needs; `logo` is a data URL."""

    report: ReportSpec
    code: DesignCode
    factors: Factors
    logo: str
    options: Options

    def context(self, medium: Medium) -> dict[str, Any]:
        options = self.options
        return {
            "report": self.report,
            "code": self.code,
            "factors": self.factors,
            "logo": self.logo,
            "detail": options.detail,
            "pdfa": options.pdfa,
            "version": options.version,
            "last_bits_count": options.last_bits_count,
            "fingerprint": options.fingerprint,
            "signature_boxes": SIGNATURE_BOXES,
            "medium": medium,
            "font_faces": Markup(font_faces(inline=True) if medium == "browser" else ""),
        }

    def bodies(self, blocks: Sequence[Block], medium: Medium) -> list[str]:
        templates, context = Templates(self.options.templates), self.context(medium)
        return [
            templates.render(block.template, context | dict(block.context)) if block.template else ""
            for block in blocks
        ]

    def html(self, blocks: Sequence[Block], medium: Medium, bodies: Sequence[str] | None = None) -> str:
        """`bodies` are the blocks' own, where they are written already."""
        written = map(Markup, self.bodies(blocks, medium) if bodies is None else bodies)
        context = self.context(medium) | {"blocks": list(zip(blocks, written, strict=True))}
        return str(Templates(self.options.templates).render("page.html", context))

    def page_numbers_html(self, specimen: str) -> str:
        context = self.context("whole") | {"specimen": specimen}
        return str(Templates(self.options.templates).render("page_numbers.html", context))
