import io

import pytest
from PIL import Image


@pytest.fixture
def own_files(tmp_path):
    """A variant file, the chapter that it lists, and the chapter's picture in a folder."""
    picture = io.BytesIO()
    Image.new("RGB", (80, 40), "grey").save(picture, "PNG")
    files = {
        "own.toml": b'method = "induction-motor"\nvariant = 2\nchapters = ["own.md"]\n',
        "own.md": "# Мій розділ\n\nВласний текст.\n\n![Мій стенд](pictures/stand.png)\n".encode(),
        "pictures/stand.png": picture.getvalue(),
    }
    (tmp_path / "pictures").mkdir()
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
    return [tmp_path / name for name in files]
