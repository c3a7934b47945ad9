"""From blocks to files."""
