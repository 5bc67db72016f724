"""Readers for people's own files. `contacts` and `surveys` take a file through five stages:

1. text: `unpacking`, then `decoding`
2. rows: `delimited` or `workbooks`
3. table: `headings` and `tables`
4. roles of the columns: `id_columns` and `weights`
5. network: `people`; `matrices` and `graph_formats` come here by their own way
"""

from .contacts import describe_network, read_network
from .surveys import describe_degrees, read_degrees

__all__ = ["describe_degrees", "describe_network", "read_degrees", "read_network"]
