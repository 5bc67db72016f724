"""Lesson 03's diagrams, under the short name that notebooks import."""

from .charts.stub_diagrams import stub_fates, stub_flows

__all__ = ["stub_fates", "stub_flows"]
