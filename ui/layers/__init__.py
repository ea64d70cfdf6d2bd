"""Between layers and arrays: reading inputs, and laying out and writing outputs."""
