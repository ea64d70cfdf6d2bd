"""Tables as people save them, and their conversion to a network."""
