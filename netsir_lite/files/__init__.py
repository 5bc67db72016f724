"""Readers for people's own files: contact lists and surveys of contact numbers."""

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
