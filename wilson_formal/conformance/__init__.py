"""Reference vectors, and the grading of other implementations."""
