"""A note as HTML with MathML: the same blocks as the DOCX, with no pages."""
