"""Readers for people's own files: contact lists and surveys of contact numbers.

Start with `contacts` or `surveys`. Each takes a file through the same steps: `unpacking` gives its
bytes, `decoding` its text, `delimited` or `workbooks` its rows, and `tables` its header and body.
`id_columns` or `degree_columns` then picks the columns to use.
"""

from .contacts import describe_network, read_network
from .descriptions import DegreesDescription, NetworkDescription
from .surveys import describe_degrees, read_degrees

__all__ = [
    "DegreesDescription",
    "NetworkDescription",
    "describe_degrees",
    "describe_network",
    "read_degrees",
    "read_network",
]
