"""Exact inputs go in, ball arithmetic encloses each result, and it is rounded only when the rounding is certain."""
