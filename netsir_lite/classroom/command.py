"""The netsir-lite command, under the name that its installed script imports."""

from .publishing.command import main

__all__ = ["main"]
