"""The links of the drive as a row of blocks."""

from __future__ import annotations

from matplotlib.figure import Figure

from notegen.calc import Solution
from notegen.figures.drafting import View
from notegen.figures.geometry import box
from notegen.figures.lettering import FULL, SMALL, text_width
from notegen.methods.machine_drive.drive import Drive, drive_of, is_drill, machine_of

_WIDTH, _HEIGHT, _LONGEST_ARROW = 162, 14, 10
_FEED_BOX = ("Вхідна\nпередача", "Коробка\nподач", "Запобіжна\nмуфта")


def chain(s: Solution) -> Figure:
    view, links = View(), [link.splitlines() for link in _links(s)]
    size = FULL if len(links) < 6 else SMALL
    widths = [max(map(text_width, lines)) * size / FULL + 2 for lines in links]
    arrow, x = min(_LONGEST_ARROW, (_WIDTH - sum(widths)) / (len(links) - 1)), 0.0
    for lines, width in zip(links, widths, strict=True):
        if x:
            view.thin((x - arrow, 0), (x, 0))
            view.drawing.arrowheads.append([(x, 0), (x - 2.6, 0.7), (x - 2.6, -0.7)])
        view.outline(box(x, -_HEIGHT / 2, x + width, _HEIGHT / 2))
        for row, line in enumerate(lines):
            view.text(line, (x + width / 2, size * (0.4 * ((len(lines) - 1) / 2 - row) - 0.09)), size=size)
        x += width + arrow
    return view.drawing.figure()


def _links(s: Solution) -> tuple[str, ...]:
    drive = drive_of(s)
    if drive is Drive.MAIN:
        return "Електро-\nдвигун", "Пасова\nпередача", "Фрикційна\nмуфта", "Коробка\nшвидкостей", "Шпиндель"
    if drive is Drive.PER_MINUTE:
        return "Двигун\nподач", *_FEED_BOX, "Ходовий\nгвинт", "Стіл"
    slide = "Гільза" if is_drill(machine_of(s)) else "Супорт"
    return "Шпиндель", *_FEED_BOX, "Черв’ячна\nпара", "Рейкова\nпередача", slide
