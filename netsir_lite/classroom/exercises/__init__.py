"""Exercises and predictions: how they are judged, and one module of answers for each lesson."""
