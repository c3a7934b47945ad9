import pytest


@pytest.fixture(autouse=True)
def english_system(monkeypatch):
    monkeypatch.setenv("LANGUAGE", "en")
