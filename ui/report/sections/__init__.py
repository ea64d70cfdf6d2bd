"""The sections of the report, one subject each. The procedure reuses those of its steps."""
