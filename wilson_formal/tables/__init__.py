"""Reads tables as people really save them, in constant memory."""
