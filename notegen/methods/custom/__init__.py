"""A note with no steps of its own: its inputs are its givens, and its chapters are all that it calculates."""

from notegen.methods.method import Method

METHOD = Method(name="custom", givens=(), stages=(), samples=())
