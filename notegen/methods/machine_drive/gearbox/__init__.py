"""The searches that lay a gearbox out. They are plain functions, and know nothing of the sheet."""
