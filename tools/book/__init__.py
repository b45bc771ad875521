"""The web edition: `make book`. docs/web-edition.md describes it."""
