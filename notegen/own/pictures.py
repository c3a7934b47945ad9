"""An author's picture, made ready for the page."""

from __future__ import annotations

import io
import warnings
from functools import lru_cache

from PIL import Image, ImageOps

from notegen.errors import TemplateError
from notegen.figures.picture import MM_PER_INCH, TEXT_WIDTH, Picture
from notegen.i18n import _
from notegen.own import limits

_FORMATS = ("PNG", "JPEG", "GIF", "BMP")
_SCREEN_DPI = 96
_TALLEST = 190
_MOST_PIXELS_A_SIDE = 2000


@lru_cache(maxsize=16)
def own_picture(content: bytes, name: str) -> Picture:
    """At its own size, or as large as the page allows."""
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(content), formats=_FORMATS) as opened:
            if opened.width * opened.height > limits.PICTURE_PIXELS:
                raise Image.DecompressionBombError
            dots = max(float(opened.info.get("dpi", (0, 0))[0]), _SCREEN_DPI)
            image = ImageOps.exif_transpose(opened).convert("RGBA")
    except Image.DecompressionBombError:
        raise TemplateError(
            _("{name} is over the limit of {limit:g} megapixels", name=name, limit=limits.PICTURE_PIXELS / 1e6)
        ) from None
    except (OSError, ValueError, SyntaxError):
        raise TemplateError(_("{name} is not a picture in PNG, JPEG, GIF or BMP", name=name)) from None
    scale = min(MM_PER_INCH / dots, TEXT_WIDTH / image.width, _TALLEST / image.height)
    width, height = image.width * scale, image.height * scale
    image.thumbnail((_MOST_PIXELS_A_SIDE, _MOST_PIXELS_A_SIDE))
    png = io.BytesIO()
    Image.alpha_composite(Image.new("RGBA", image.size, "white"), image).convert("RGB").save(png, "PNG")
    return Picture(png.getvalue(), width, height)
