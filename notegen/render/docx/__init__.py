"""The only package that knows WordprocessingML."""
