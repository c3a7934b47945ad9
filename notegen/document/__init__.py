"""From a solution and templates to typed blocks."""
