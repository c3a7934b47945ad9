"""The author's own chapters: Markdown with `calc` blocks. They may come from anyone, so nothing in them is trusted."""
