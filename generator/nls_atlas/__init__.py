"""Verified exact solutions of the radial nonlinear Schrödinger equation."""
