"""Chapters 7 and 8: the sizes and checks of the six parts."""
