"""Readers for people's own files: contact lists and surveys of contact numbers.

A file goes through five stages: bytes (`unpacking`, `decoding`), rows (`delimited`, `workbooks`),
table (`tables`), roles of the columns (`id_columns`, `degree_columns`) and result (`contacts`,
`surveys`). For any other table, `read_table` stops after the third, with a header and rows of text.
"""

from .contacts import describe_network, read_network
from .descriptions import DegreesDescription, Log, NetworkDescription
from .loading import read_table
from .surveys import describe_degrees, read_degrees

__all__ = [
    "DegreesDescription",
    "Log",
    "NetworkDescription",
    "describe_degrees",
    "describe_network",
    "read_degrees",
    "read_network",
    "read_table",
]
