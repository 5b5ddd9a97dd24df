"""A figure's SVG, or a picture, as a passage holds it."""

import hashlib
import io
import re
from collections.abc import Iterator
from importlib import metadata
from xml.etree.ElementTree import Element, fromstring

from PIL import Image

from .passages import Figure, Label, Shape

_NUMBER = re.compile(r"-?[0-9.]+(?:e-?[0-9]+)?")
_SVG, _LINK = "{http://www.w3.org/2000/svg}", "{http://www.w3.org/1999/xlink}href"


def graphic_libraries() -> str:
    """Those whose version can move a line in a figure, or change a picture's bytes."""
    return ", ".join(f"{name} {metadata.version(name)}" for name in ("matplotlib", "pillow"))


def picture_digest(content: bytes) -> str:
    """Of what a PDF stores: a JPEG's own bytes, or else the pixels."""
    with Image.open(io.BytesIO(content)) as picture:
        return hashlib.sha256(content if picture.format == "JPEG" else picture.tobytes()).hexdigest()


def figure_of(svg: bytes) -> Figure:
    root = fromstring(svg)
    width, height = _numbers(root.attrib["viewBox"])[2:]
    markers = {f"#{path.get('id')}": path for path in root.iter(f"{_SVG}path")}
    return Figure(width=width, height=height, parts=tuple(_parts(root, markers, tick=False)))


def _numbers(text: str, x: float = 0, y: float = 0) -> tuple[float, ...]:
    """Pairs of coordinates, moved by x and y."""
    return tuple(round(float(number) + (x, y)[index % 2], 2) for index, number in enumerate(_NUMBER.findall(text)))


def _parts(group: Element, markers: dict[str, Element], *, tick: bool) -> Iterator[Shape | Label]:
    for element in group:
        match element.tag.removeprefix(_SVG):
            case "g":
                yield from _parts(element, markers, tick=tick or "tick_" in element.get("id", ""))
            case "text":
                yield from _label(element, tick=tick)
            case "path":
                yield from _shape(element, _numbers(element.get("d", "")), clipped="clip-path" in element.attrib)
            case "use":
                place = float(element.attrib["x"]), float(element.attrib["y"])
                points = _numbers(markers[element.attrib[_LINK]].get("d", ""), *place)
                yield from _shape(element, points, clipped="clip-path" in group.attrib)


def _shape(element: Element, points: tuple[float, ...], *, clipped: bool) -> Iterator[Shape]:
    style = {"fill": "#000000", "stroke": "none", "stroke-width": "1"}
    style |= re.findall(r"([a-z-]+): ([^;]+)", element.get("style", ""))
    fill, stroke = (style[key].replace("none", "") for key in ("fill", "stroke"))
    if len(points) > 2 and (fill or stroke):
        width = float(style["stroke-width"]) if stroke else 0
        yield Shape(points=points, fill=fill, stroke=stroke, width=width, clipped=clipped)


def _label(element: Element, *, tick: bool) -> Iterator[Label]:
    spans = [f"_{span.text} " if span.get("font-size") else span.text or "" for span in element]
    place = f"{element.get('x')} {element.get('y')}" if element.get("x") else element.get("transform", "0 0")
    x, y = _numbers(place)[:2]
    if text := " ".join("".join([element.text or "", *spans]).split()):
        yield Label(text=text, x=x, y=y, tick=tick)
