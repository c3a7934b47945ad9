"""Settings of the whole process that shorten a run. Only the command line makes them; the library does not."""

from __future__ import annotations

import atexit
import gc
import os
import sys
from importlib import import_module
from importlib.util import find_spec, module_from_spec


def tune_process() -> None:
    # By default the collector rescans the libraries hundreds of times as they load, and again on the way out.
    # A whole build stays under this threshold; only a longer job pays for a collection.
    gc.set_threshold(2_000_000)
    atexit.register(gc.freeze)
    # numpy's linear algebra starts threads that spin as it loads, and no array here is large enough for them.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Nothing is ever simplified, so sympy's cache would only hash each node; whole formulas are cached here.
    os.environ.setdefault("SYMPY_USE_CACHE", "no")


def import_sympy_core() -> None:
    """Formulas need only `sympy.core`, a seventh of what the package imports with it.

    The empty package stands in for a moment only, so whatever later asks for more of sympy gets the whole of it.
    """
    if "sympy" not in sys.modules and (spec := find_spec("sympy")):
        sys.modules["sympy"] = module_from_spec(spec)
        try:
            import_module("sympy.core")
        finally:
            del sys.modules["sympy"]
