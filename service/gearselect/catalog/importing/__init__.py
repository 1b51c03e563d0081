"""Turning a user's spreadsheet, or an exported folder, into the files of a catalog."""
