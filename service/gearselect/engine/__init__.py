"""The engineering: plain functions over frozen values, with no server, files or clock."""
