"""What a norm-controller would mark in a figure: lettering that collides with something or runs off the sheet."""

from itertools import combinations

from matplotlib.collections import Collection
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.transforms import Affine2D, Bbox

from notegen.figures.graticule import GRID
from notegen.figures.style import develop

# A text's box is a little larger than its ink, so a graze of this many points is not a fault.
GRAZE = 0.4


def faults(figure):
    """One sentence per fault. Call it inside `style.develop`, where the project's fonts apply."""
    drawn = _drawn_artists(figure)
    graze = GRAZE * figure.dpi / 72
    texts = [(text, Text.get_window_extent(text).padded(-graze)) for text in drawn if _is_lettering(text)]
    grid = {line for axes in figure.axes for line in axes.get_xgridlines() + axes.get_ygridlines()}
    grid |= {artist for artist in drawn if artist.get_gid() == GRID}
    strokes = [(artist, path, filled) for artist in drawn for path, filled in _strokes(artist)]

    found = [
        f"{first.get_text()!r} overlaps {second.get_text()!r}"
        for (first, first_box), (second, second_box) in combinations(texts, 2)
        if first_box.overlaps(second_box) and _outline(first, graze).intersects_path(_outline(second, graze))
    ]
    for text, box in texts:
        if not (figure.bbox.contains(*box.min) and figure.bbox.contains(*box.max)):
            found.append(f"{text.get_text()!r} leaves the figure")
        backings = _backings(text, box, drawn)
        slanted = _outline(text, graze) if text.get_rotation() % 90 else None
        for artist, path, filled in strokes:
            hidden = artist in grid and any(drawn[backing] > drawn[artist] for backing in backings)
            if not hidden and artist is not text.get_bbox_patch() and _crosses(artist, path, filled, box):
                if slanted and not filled and not any(_touches(piece, slanted) for piece in _pieces(path)):
                    continue
                found.append(f"{text.get_text()!r} is crossed by {type(artist).__name__} {artist.get_label()!r}")
    for legend in filter(None, (axes.get_legend() for axes in figure.axes)):
        frame, lines = legend.get_window_extent(), legend.axes.lines
        if any(artist in lines and _crosses(artist, path, filled, frame) for artist, path, filled in strokes):
            found.append("the legend hides a line")
    return list(dict.fromkeys(found))


def _outline(text, graze):
    """The text's own box, which for a slanted text is much less than the upright one around it."""
    angle, around = text.get_rotation(), Text.get_window_extent(text)
    text.set_rotation(0)
    level = Text.get_window_extent(text).padded(-graze)
    text.set_rotation(angle)
    turn = Affine2D().translate(-0.5, -0.5).scale(*level.size).rotate_deg(angle)
    return turn.translate(*(around.min + around.max) / 2).transform_path(Path.unit_rectangle())


def _touches(piece, outline):
    return piece.intersects_path(outline, filled=False) or outline.contains_points(piece.vertices).any()


def _drawn_artists(figure):
    """The artists that really get drawn (an axis keeps spare ticks), each with its place in the drawing order."""
    drawn = {}
    figure.draw_without_rendering()
    artists = set(figure.findobj(lambda artist: isinstance(artist, Text | Line2D | Patch | Collection)))
    artists |= {getattr(artist, "arrow_patch", None) for artist in artists} - {None}

    def record(artist, draw):
        def recording_draw(renderer):
            if artist.get_visible():
                drawn.setdefault(artist, len(drawn))
            draw(renderer)

        return recording_draw

    for artist in artists:
        artist.draw = record(artist, artist.draw)
    figure.draw_without_rendering()
    for artist in artists:
        del artist.draw
    return drawn


def _is_lettering(artist):
    return isinstance(artist, Text) and bool(artist.get_text().strip())


def _backings(text, box, drawn):
    """What paints white under the text: its own box, or an opaque patch such as a legend's frame."""
    patches = [patch for patch in drawn if isinstance(patch, Patch) and _is_white(patch.get_facecolor())]
    under = [patch for patch in patches if patch.get_window_extent().count_contains(box.corners()) == 4]
    return under + ([text] if text.get_bbox_patch() else [])


def _is_white(colour):
    return tuple(colour) == (1, 1, 1, 1)


def _is_ink(colour):
    return colour[3] > 0 and tuple(colour[:3]) != (1, 1, 1)


def _strokes(artist):
    """Pairs of a path in pixels and whether its inside is inked too."""
    if isinstance(artist, Line2D):
        path = artist.get_transform().transform_path(artist.get_path())
        if artist.get_linestyle() != "None":
            yield path, False
        if artist.get_marker() not in ("None", "", " "):
            radius = artist.get_markersize() * artist.figure.dpi / 144
            yield from ((Path.circle(centre, radius), True) for centre in path.vertices)
    elif isinstance(artist, Patch):
        path = artist.get_transform().transform_path(artist.get_path())
        if artist.get_hatch():
            yield path, True
        elif artist.get_linewidth() > 0 and _is_ink(artist.get_edgecolor()):
            yield path, False
    elif isinstance(artist, Collection):
        yield from ((artist.get_transform().transform_path(p), bool(artist.get_hatch())) for p in artist.get_paths())


def _crosses(artist, path, filled, box):
    if artist.get_clip_on() and artist.get_clip_box() is not None:
        box = Bbox.intersection(box, artist.get_clip_box())
    if box is None:
        return False
    if filled:
        return path.intersects_bbox(box, filled=True)
    # matplotlib would join the separate pieces of a path with lines that nobody drew.
    return any(piece.intersects_bbox(box, filled=False) for piece in _pieces(path))


def _pieces(path):
    pieces = []
    for point, code in path.iter_segments(simplify=False, curves=False):
        if code == Path.MOVETO:
            pieces.append([])
        pieces[-1].append(pieces[-1][0] if code == Path.CLOSEPOLY else point)
    return [Path(piece) for piece in pieces]


def legible_picture(draw, solution):
    """The figure as a note would hold it, having checked that it has no faults."""

    def checked():
        figure = draw(solution)
        assert faults(figure) == []
        return figure

    return develop(checked)
