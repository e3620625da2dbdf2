"""Trains the models that guide pride, in rounds of proving and fitting."""
