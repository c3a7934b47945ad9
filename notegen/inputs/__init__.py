"""Variant files, and numbers and units as people type them."""
