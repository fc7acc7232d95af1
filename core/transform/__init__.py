"""Transformations from common points: fitting, testing and applying them."""
