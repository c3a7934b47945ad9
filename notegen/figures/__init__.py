"""The drawing style and helpers that every method's figures share."""
