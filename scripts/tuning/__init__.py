"""The parts of scripts/tune. See docs/tuning.md."""
