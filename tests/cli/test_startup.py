import subprocess
import sys

import pytest


def python(code):
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout


@pytest.mark.parametrize("arguments", [["--help"], ["build", "--help"]])
def test_help_imports_no_heavy_library(arguments):
    report = "atexit.register(lambda: print({'sympy', 'sympy.core', 'matplotlib', 'numpy'} & set(sys.modules)))"
    assert python(f"import atexit, sys; {report}; from notegen.cli import main; main({arguments})").endswith("set()\n")


def test_the_rest_of_sympy_still_loads_after_its_core():
    start = (
        "from notegen.cli.startup import import_sympy_core; import_sympy_core(); from notegen.calc.parsing import parse"
    )
    assert float(python(f"{start}; print(float(parse('sin(pi/6) + lg(100)').doit()))")) == 2.5
    assert float(python(f"{start}; print(float(parse('pi')))")) == pytest.approx(3.141592653589793)


def test_a_closed_pipe_ends_the_program_quietly():
    command = [sys.executable, "-m", "notegen", "solve", "reducer", "--variant", "1", "--json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert b"Traceback" not in process.stderr.read()
