"""DrawingML: a picture in the text, and the frame behind it."""

from __future__ import annotations

from notegen.render.docx.geometry import FRAME_EDGE, FRAME_LEFT, PAGE_HEIGHT, PAGE_WIDTH
from notegen.render.docx.xml import NAMESPACES, Xml, emu, join, tag, w

_FRAME_LINE = 19050


def picture(relationship: str, number: int, width: float, height: float, description: str) -> Xml:
    name = f"Picture {number}"
    content = tag(
        "pic:pic",
        tag("pic:nvPicPr", tag("pic:cNvPr", id=number, name=name), tag("pic:cNvPicPr")),
        tag("pic:blipFill", tag("a:blip", r__embed=relationship), tag("a:stretch", tag("a:fillRect"))),
        tag("pic:spPr", _rectangle(width, height)),
    )
    inline = tag(
        "wp:inline",
        tag("wp:extent", cx=emu(width), cy=emu(height)),
        tag("wp:docPr", id=number, name=name, descr=description),
        tag("wp:cNvGraphicFramePr", tag("a:graphicFrameLocks", noChangeAspect=1)),
        _graphic("pic", content),
        distT=0,
        distB=0,
        distL=0,
        distR=0,
    )
    return w("r", w("drawing", inline))


def frame(number: int) -> Xml:
    """For a header, from where it shows on every page of the section."""
    width, height = PAGE_WIDTH - FRAME_LEFT - FRAME_EDGE, PAGE_HEIGHT - 2 * FRAME_EDGE
    line = tag("a:ln", tag("a:solidFill", tag("a:srgbClr", val="000000")), tag("a:miter", lim=800000), w=_FRAME_LINE)
    shape = tag(
        "wps:wsp",
        tag("wps:cNvSpPr"),
        tag("wps:spPr", _rectangle(width, height), tag("a:noFill"), line),
        tag("wps:bodyPr"),
    )
    anchor = tag(
        "wp:anchor",
        tag("wp:simplePos", x=0, y=0),
        tag("wp:positionH", tag("wp:posOffset", str(emu(FRAME_LEFT))), relativeFrom="page"),
        tag("wp:positionV", tag("wp:posOffset", str(emu(FRAME_EDGE))), relativeFrom="page"),
        tag("wp:extent", cx=emu(width), cy=emu(height)),
        tag("wp:wrapNone"),
        tag("wp:docPr", id=number, name=f"Frame {number}"),
        _graphic("wps", shape),
        **dict.fromkeys(("distT", "distB", "distL", "distR", "simplePos", "locked", "layoutInCell"), 0),
        **dict.fromkeys(("relativeHeight", "behindDoc", "allowOverlap"), 1),
    )
    return w("r", tag("mc:AlternateContent", tag("mc:Choice", w("drawing", anchor), Requires="wps")))


def _rectangle(width: float, height: float) -> Xml:
    place = tag("a:xfrm", tag("a:off", x=0, y=0), tag("a:ext", cx=emu(width), cy=emu(height)))
    return join(place, tag("a:prstGeom", tag("a:avLst"), prst="rect"))


def _graphic(kind: str, content: Xml) -> Xml:
    return tag("a:graphic", tag("a:graphicData", content, uri=NAMESPACES[kind]))
