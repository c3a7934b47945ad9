"""Uses an installed notegen as a new user would: every method's note, a Ukrainian message, and the page."""

import os
import subprocess
import sys
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

from notegen.methods import CUSTOM, SUBJECTS

NOTEGEN = Path(sys.executable).with_name("notegen")
# Without UTF-8 as the default encoding, as on Windows.
os.environ |= {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}

for method in (*SUBJECTS, CUSTOM):
    subprocess.run([NOTEGEN, "new", method], check=True)
    subprocess.run([NOTEGEN, "build", f"{method}.toml"], check=True)
subprocess.run([NOTEGEN, "assign", "reducer", "--count", "2", "--seed", "1", "-o", "group.csv"], check=True)
subprocess.run([NOTEGEN, "answers", "reducer", "group.csv", "-o", "key.docx", "--jobs", "2"], check=True)

ukrainian = subprocess.check_output([NOTEGEN, "--lang", "uk"], env={**os.environ, "PYTHONIOENCODING": "cp1251"})
assert ukrainian.decode("cp1251").startswith("виклик")

with subprocess.Popen([NOTEGEN, "serve", "--port", "0"], stdout=subprocess.PIPE, text=True) as server:
    try:
        address = server.stdout.readline().strip()
        for path in ("", "teacher", "static/student.js"):
            with build_opener(ProxyHandler({})).open(address + path, timeout=30) as response:
                assert response.read()
    finally:
        server.terminate()
