"""Maps and charts. Only ``sheet`` imports matplotlib, and only when a figure is drawn."""
