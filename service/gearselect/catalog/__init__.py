"""Loading, linting, importing and storing catalogs, and building the snapshot from them."""
