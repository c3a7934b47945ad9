"""The least that any note could cost: import the five libraries, then draw some plain plots."""

import importlib
import io
import sys

import numpy as np
from matplotlib.figure import Figure

for library in ("sympy", "jinja2", "docx"):
    importlib.import_module(library)

angles = np.linspace(0, 2 * np.pi, 720)
for harmonic in range(1, int(sys.argv[1]) + 1):
    figure = Figure(figsize=(6.3, 3.5), dpi=220)
    figure.add_subplot().plot(angles, np.sin(harmonic * angles))
    figure.savefig(io.BytesIO(), format="png")
