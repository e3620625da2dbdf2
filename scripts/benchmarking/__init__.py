"""Runs provers over lists of problems, saves what they did, and judges it."""
