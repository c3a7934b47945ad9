"""How numbers and symbols are written in a Ukrainian note, in its text and its figures alike."""
