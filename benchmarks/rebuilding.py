"""A cold build and then some more in the same process, as under `--watch`, each with one given 1 % greater."""

import sys

import notegen
from notegen.cli.startup import import_sympy_core, tune_process

source, note, key, rebuilds = sys.argv[1:]
tune_process()
import_sympy_core()
value = notegen.build(source, note).solution[key]
for _ in range(int(rebuilds)):
    value = round(value * 1.01, 2)
    notegen.build(source, note, overrides={key: value})
