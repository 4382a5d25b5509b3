"""Decides claims by two routes: a certificate for an exact checker, and Z3. It knows no theorem."""
