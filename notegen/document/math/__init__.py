"""Mathematics as it is laid out, for any renderer."""
