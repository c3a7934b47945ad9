"""Things kept between requests."""

from __future__ import annotations

import secrets
from threading import Lock
from typing import Generic, TypeVar

_Item = TypeVar("_Item")


class Shelf(Generic[_Item]):
    """Holds the items used last, each under a token that cannot be guessed."""

    def __init__(self, capacity: int) -> None:
        self._capacity = capacity
        self._items: dict[str, _Item] = {}
        self._lock = Lock()

    def put(self, item: _Item) -> str:
        token = secrets.token_urlsafe(16)
        with self._lock:
            self._items[token] = item
            if len(self._items) > self._capacity:
                del self._items[next(iter(self._items))]
        return token

    def get(self, token: str) -> _Item | None:
        with self._lock:
            if token in self._items:
                self._items[token] = self._items.pop(token)
            return self._items.get(token)
