"""CSV and Excel files as people save them: reading their cells, and writing them back safely."""
