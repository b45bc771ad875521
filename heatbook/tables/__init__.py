"""CSV, TSV and xlsx files as rows of text, with no meaning given to any cell."""

from heatbook.tables.reader import parse_table, read_table
from heatbook.tables.table import Row, StoredNumber, Table
from heatbook.tables.writer import rewrite

__all__ = ["Row", "StoredNumber", "Table", "parse_table", "read_table", "rewrite"]
